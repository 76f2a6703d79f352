import { addCurrency, updateCurrency } from '@/lib/engine/catalog/prices/currencies';
import { storeSettings } from '@/lib/engine/tenancy/schema';
import { toDecimalText, toFraction } from '@/lib/engine/transfer/dump/values';
import { Refusal } from '@/lib/engine/transfer/findings';
import type { ImportRun } from '@/lib/engine/transfer/import-run';
import { onlyRow } from '@/lib/platform/db/columns';
import { currencyCodes, currencyDigits } from '@/lib/platform/money/currencies';
import { dividedBy, type Fraction, fraction, fromDecimal, ONE, times } from '@/lib/platform/money/fractions';
import { conversionRate } from '@/lib/platform/operations/fields';
import { rightTo } from './rights';
import type { Shop } from './shop';

/** osCommerce keeps every amount in one unit, and multiplies it by a currency's value to show it. */
export interface Currencies {
  /** The old shop's default, and what one unit is in it. */
  usual: { code: string; value: Fraction };
  /** What one unit is in this store's currency. */
  value: Fraction;
  /** What one unit is in a currency today. */
  valueIn(code: string): Fraction | undefined;
}

interface Listed {
  row: number;
  value: Fraction;
}

export const isCurrency = (code: string): boolean => currencyCodes.includes(code);

export function positive(text: string): Fraction | undefined {
  const value = toFraction(text);
  return value && value.over > 0n ? value : undefined;
}

/** Half away from zero. It may be too large to be exact, which the caller checks. */
export function toMinorUnits(amount: Fraction, currency: string): number {
  return Number(toDecimalText(times(amount, fraction(10n ** BigInt(currencyDigits(currency)), 1n)), 0));
}

export const toRate = (rate: Fraction): string | undefined => conversionRate.safeParse(toDecimalText(rate, 8)).data;

export function readCurrencies(shop: Shop, run: ImportRun): Currencies {
  const { findings, options } = run;
  const own = run.context.store.currency;
  const listed = listedIn(shop);
  const atPar = [...listed].filter(([, { value }]) => value.over === value.under).map(([code]) => code);
  const code = shop.setting('DEFAULT_CURRENCY').toUpperCase() || (atPar.includes(own) ? own : atPar[0]) || '';
  const usual = { code: code || own, value: listed.get(code)?.value ?? ONE };
  const valueIn = (currency: string): Fraction | undefined => listed.get(currency)?.value;
  if (!code && !listed.has(own)) findings.warn(1, 'currencyAssumed', { currency: own });
  if (usual.code === own) return { usual, value: valueIn(own) ?? ONE, valueIn };

  findings.ask('exchangeRate');
  const value = options.exchangeRate ? times(usual.value, fromDecimal(options.exchangeRate)) : valueIn(own);
  const row = listed.get(own)?.row ?? 1;
  if (!value) throw new Refusal('foreignCurrency', { from: code, to: own }, row);
  findings.warn(row, 'pricesConverted', { from: code, to: own, rate: toDecimalText(dividedBy(value, usual.value), 8) });
  return { usual, value, valueIn };
}

function listedIn(shop: Shop): Map<string, Listed> {
  const listed = new Map<string, Listed>();
  for (const { row, code, value: text } of shop.all('currencies')) {
    const value = positive(text);
    if (value && !listed.has(code.toUpperCase())) listed.set(code.toUpperCase(), { row, value });
  }
  return listed;
}

/** Has the store sell in the dump's other currencies, at the dump's rates. */
export async function importCurrencies(shop: Shop, currencies: Currencies, run: ImportRun): Promise<void> {
  const { context, findings, tally } = run;
  const stored = onlyRow(await context.db.select().from(storeSettings)).exchangeRates;
  const require = rightTo(run, 'currencies');
  const seen = new Set<string>();
  for (const { row, code: typed } of shop.all('currencies')) {
    const code = typed.toUpperCase();
    if (seen.has(code)) continue;
    seen.add(code);
    const value = currencies.valueIn(code);
    const rate = value && isCurrency(code) ? toRate(dividedBy(value, currencies.value)) : undefined;
    const from = rate && stored[code];
    if (code === context.store.currency || (from && Number(from) === Number(rate)))
      tally.count('currencies', 'unchanged');
    else if (rate) {
      require(row, { panel: 'prices', right: from ? 'edit' : 'insert' });
      const changes = [{ field: 'exchangeRate', from, to: rate }] as const;
      tally.show('currencies', from ? 'changed' : 'created', () => ({ row, label: code, changes: [...changes] }));
      findings.warnOnce(row, 'oldRates');
      if (run.writes) await (from ? updateCurrency : addCurrency).run(context, { code, rate });
    } else {
      findings.warn(row, 'currencyLeftOut', { code });
      tally.count('currencies', 'skipped');
    }
  }
}
