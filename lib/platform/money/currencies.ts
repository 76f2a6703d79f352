import iso4217 from 'currency-codes';

// ISO 4217 rather than Intl, whose digits differ between Node versions and would change what a stored amount means.
const digitsByCurrency = new Map(iso4217.data.map(({ code, digits }) => [code, digits]));
// The standard also lists metals, funds and test codes, which no shop sells in.
const notMoney = /^(X(?!AF|CD|CG|OF|PF)..|BOV|CHE|CHW|CLF|COU|MXV|USN|UYI|UYW)$/;

export const currencyCodes: string[] = [...digitsByCurrency.keys()].filter((code) => !notMoney.test(code));

export function currencyDigits(currency: string): number {
  const digits = digitsByCurrency.get(currency);
  if (digits === undefined) throw new Error(`Unknown currency ${currency}`);
  return digits;
}
