import { createHash } from 'node:crypto';
import { z } from 'zod';
import { storeById } from '@/lib/engine/tenancy/read-store';
import { importCustomers } from '@/lib/engine/transfer/customers/import-customers';
import { ImportRun } from '@/lib/engine/transfer/import-run';
import { importOptions } from '@/lib/engine/transfer/options';
import { importOrders } from '@/lib/engine/transfer/orders/import-orders';
import { withScratchFolder } from '@/lib/platform/files/scratch';
import { readerOf } from '@/lib/platform/i18n/messages';
import { system } from '@/lib/platform/operations/access';
import { defineOperation } from '@/lib/platform/operations/define';
import { runOperation } from '@/lib/platform/operations/run';
import { linesOf } from './importing';

export const storeAdministrator = { staff: 'admin@example.com', isSuperUser: false, grants: ['*'] };

export const saltedMd5 = (password, encoding = 'utf8') =>
  `${createHash('md5').update(`7e${password}`, encoding).digest('hex')}:7e`;

/** Hands drafts to the writers as a format does, in batches of two. Answers the counts by kind, and the findings. */
export async function importPeople(store, { customers = [], orders = [], starter = undefined, ...options }) {
  const inTwos = (drafts) =>
    async function* () {
      const numbered = drafts.map((draft, at) => ({ row: at + 1, addresses: [], ...draft }));
      while (numbered.length > 0) yield numbered.splice(0, 2);
    };
  const operation = defineOperation({
    name: 'importPeople',
    summary: '',
    access: 'system',
    input: z.object({}),
    output: z.any(),
    run: (context) =>
      withScratchFolder(async (folder) => {
        const who = starter ?? { ...storeAdministrator, isSuperUser: true };
        const run = new ImportRun(context, importOptions.parse(options), who, folder);
        await importCustomers(run, inTwos(customers), async () => {});
        await importOrders(run, inTwos(orders), async () => {});
        const { errors, warnings } = run.findings.describe(readerOf(context).t);
        const { counts, samples } = run.tally.describe();
        const byKind = Object.fromEntries(counts.map(({ kind, ...outcomes }) => [kind, outcomes]));
        return { ...byKind, samples, errors: linesOf(errors), warnings: linesOf(warnings) };
      }),
  });
  return runOperation(operation, { store: await storeById(store.id), actor: system }, {});
}

export async function customerOf(store, email) {
  const [{ id }] = (await store.admin.get(`/admin/customers?q=${email}`)).items;
  return store.admin.get(`/admin/customers/${id}`);
}

export const signIn = async (store, email, password) =>
  store.guest.as((await store.guest.post('/sessions', { email, password })).token);

const home = { firstName: 'Ida', lastName: 'Berg', street: '4 Elm Street', city: 'Tampa', postcode: '33602' };

/** Two mugs, delivered, for 10.00 each with 7% tax and 5.00 for shipping. */
export const anOrder = (fields = {}) => ({
  number: '17',
  email: 'ida@example.com',
  placedAt: new Date('2019-03-04T15:00:00Z'),
  currency: 'USD',
  billingAddress: { ...home, region: 'Florida', country: 'United States' },
  shippingAddress: { ...home, region: 'Florida', country: 'United States' },
  paymentName: 'Cheque',
  shippingName: 'Flat rate',
  status: { name: 'Delivered' },
  history: [
    { at: new Date('2019-03-04T15:00:00Z'), status: { name: 'Pending' }, comment: 'Cheque seen', notified: false },
    { at: new Date('2019-03-06T09:00:00Z'), status: { name: 'Delivered' }, comment: 'On its way', notified: true },
  ],
  lines: [{ name: 'Mug', options: [['Colour', 'Blue']], quantity: 2, unitPrice: 1000, taxRate: '7.0000' }],
  pricesIncludeTax: false,
  totals: totalsOf(['subtotal', 2000], ['shipping', 500], ['tax', 140], ['total', 2640]),
  ...fields,
});

export const totalsOf = (...rows) => rows.map(([kind, amount, name = `The ${kind}:`]) => ({ kind, name, amount }));
