import { expect, test } from 'vitest';
import { openStore } from '../support/mall';
import { galleria } from '../support/mall-process';
import { catalogueOf } from '../transfer/importing';

test('the command asks what a file leaves open, takes the answer, and is in the history', async () => {
  const store = await openStore({ currency: 'KWD' });
  const { DATABASE_URL, GALLERIA_DATA_DIR } = process.env;
  const run = async (...flags) => {
    const words = ['import', 'tests/samples/spreadsheet-ambiguous.csv', '--store', store.slug, ...flags];
    const command = galleria(words, { DATABASE_URL, GALLERIA_DATA_DIR });
    return { code: await command.exited, stdout: command.stdout };
  };

  const asked = await run();
  expect(asked).toEqual({ code: 1, stdout: expect.stringMatching(/row 2: “Price” is “1,800”.*--decimal-mark/s) });

  const answered = await run('--decimal-mark', 'comma', '--json');
  expect([answered.code, JSON.parse(answered.stdout)]).toMatchObject([0, { status: 'done', products: 2 }]);
  expect((await catalogueOf(store)).map(({ variants }) => variants[0].price)).toEqual([2500, 1800]);
  expect((await store.admin.get('/admin/imports')).items).toMatchObject([{ status: 'done' }, { status: 'failed' }]);
}, 120_000);
