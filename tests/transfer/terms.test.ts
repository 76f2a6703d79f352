import { expect, test } from 'vitest';
import { openStore } from '../support/mall';
import { catalogueOf, csv, importFile, linesOf } from './importing';

const termsOf = async (store) => (await catalogueOf(store)).map(({ shipping, taxClass }) => `${shipping} ${taxClass}`);

test.each(['Variant Requires Shipping,Variant Taxable', 'Requires shipping,Charge tax'])(
  '“%s” say whether a product ships and is taxed',
  async (columns) => {
    const store = await openStore();
    const report = await importFile(
      store,
      csv(`Handle,Title,Price,${columns}`, 'a,A,1,TRUE,TRUE', 'b,B,1,FALSE,true', 'c,C,1,yes,no', 'd,D,1,,'),
    );

    expect(report.warnings).toEqual([]);
    expect(await termsOf(store)).toEqual(['charged standard', 'none standard', 'charged zero', 'charged standard']);
  },
);

test('a product ships if any of its variants does, with a warning', async () => {
  const store = await openStore();
  const header = 'Handle,Title,Option1 Name,Option1 Value,Price,Requires shipping';
  const report = await importFile(store, csv(header, 'book,Book,Format,PDF,5,false', 'book,,,Paper,9,true'));

  expect(linesOf(report.warnings)).toEqual([expect.stringMatching(/^2: “Requires shipping” is false here/)]);
  expect(await termsOf(store)).toEqual(['charged standard']);
});

test('importing again keeps free shipping and a reduced rate, and undoes a no', async () => {
  const store = await openStore();
  const header = 'Handle,Title,Price,Requires shipping,Charge tax';
  await importFile(store, csv(header, 'a,A,1,true,true', 'b,B,1,false,false', 'c,C,1,false,false'));
  await store.admin.patch('/admin/products/a', { shipping: 'free', taxClass: 'reduced' });
  await importFile(store, csv(header, 'a,A,1,true,true', 'b,B,1,true,true', 'c,C,1,,'));

  expect(await termsOf(store)).toEqual(['free reduced', 'charged standard', 'none zero']);
});

test('an answer that is neither yes nor no is an error', async () => {
  const report = await importFile(await openStore(), csv('Handle,Title,Price,Charge tax', 'a,A,1,19%'));

  expect(linesOf(report.errors)).toEqual(['2: “Charge tax” is “19%”. Write true or false.']);
});
