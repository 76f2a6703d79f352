import { z } from 'zod';
import { storeSettings } from '@/lib/engine/tenancy/schema';
import { onlyRow } from '@/lib/platform/db/columns';
import { defineOperation, type StoreContext } from '@/lib/platform/operations/define';
import { conversionRate, currency, text } from '@/lib/platform/operations/fields';
import { pageOf, pagingInput, sliceToPage } from '@/lib/platform/operations/paging';
import { found, invalidField, Problem } from '@/lib/platform/operations/problem';

type Rates = Record<string, string>;

const currencyView = z.object({
  code: z.string(),
  rate: z.string().describe("How much of it one unit of the store's own currency buys"),
});

export type CurrencyView = z.output<typeof currencyView>;

/** From the database, since the store in memory may be a moment behind. */
async function readRates({ db }: StoreContext): Promise<Rates> {
  return onlyRow(await db.select({ rates: storeSettings.exchangeRates }).from(storeSettings)).rates;
}

async function readCurrency(context: StoreContext, { code }: { code: string }): Promise<CurrencyView> {
  return { code, rate: found((await readRates(context))[code]) };
}

async function changeRates({ db, store, invalidate }: StoreContext, change: (rates: Rates) => Rates): Promise<void> {
  const stored = await db.select({ rates: storeSettings.exchangeRates }).from(storeSettings).for('no key update');
  await db.update(storeSettings).set({ exchangeRates: change(onlyRow(stored).rates) });
  invalidate(`settings:${store.id}`);
}

export const listCurrencies = defineOperation({
  name: 'listCurrencies',
  summary: 'List the currencies that the store sells in besides its own',
  route: 'GET /admin/currencies',
  access: { panel: 'prices', right: 'read' },
  input: pagingInput.extend({ q: text(200).optional().describe('Part of a code or a name') }),
  output: pageOf(currencyView),
  async run(context, { q = '', ...paging }) {
    const names = new Intl.DisplayNames(context.language, { type: 'currency' });
    const all = Object.entries(await readRates(context)).map(([code, rate]) => ({ code, rate }));
    const matching = all.filter(({ code }) => `${code} ${names.of(code)}`.toLowerCase().includes(q.toLowerCase()));
    return sliceToPage(matching, paging);
  },
});

export const getCurrency = defineOperation({
  name: 'getCurrency',
  summary: "Read a currency's rate",
  route: 'GET /admin/currencies/{code}',
  access: { panel: 'prices', right: 'read' },
  input: z.object({ code: currency }),
  output: currencyView,
  run: readCurrency,
});

export const addCurrency = defineOperation({
  name: 'addCurrency',
  summary: 'Sell in a further currency',
  route: 'POST /admin/currencies',
  status: 201,
  access: { panel: 'prices', right: 'insert' },
  input: z.object({ code: currency, rate: conversionRate }),
  output: currencyView,
  async run(context, { code, rate }) {
    if (code === context.store.currency) throw invalidField('code', 'ownCurrency');
    await changeRates(context, (rates) => {
      if (rates[code]) throw new Problem('taken', { field: 'code', reason: 'refusals.currencyOffered' });
      return { ...rates, [code]: rate };
    });
    return { code, rate };
  },
});

export const updateCurrency = defineOperation({
  name: 'updateCurrency',
  summary: "Change a currency's rate. Orders keep the one that they were placed at.",
  route: 'PATCH /admin/currencies/{code}',
  access: { panel: 'prices', right: 'edit' },
  input: z.object({ code: currency, rate: conversionRate }),
  output: currencyView,
  before: readCurrency,
  async run(context, { code, rate }) {
    await changeRates(context, (rates) => {
      found(rates[code]);
      return { ...rates, [code]: rate };
    });
    return { code, rate };
  },
});

export const removeCurrency = defineOperation({
  name: 'removeCurrency',
  summary: 'Stop selling in a currency. Its orders can still be paid and refunded.',
  route: 'DELETE /admin/currencies/{code}',
  access: { panel: 'prices', right: 'delete' },
  input: z.object({ code: currency }),
  output: z.object({}),
  before: readCurrency,
  async run(context, { code }) {
    await changeRates(context, ({ [code]: rate, ...others }) => {
      found(rate);
      return others;
    });
    return {};
  },
});
