/** A barcode may be the merchant's own. Only one of a GTIN's lengths, with the right check digit, is handed on as one. */
export function asGtin(barcode: string | null): string | undefined {
  const digits = barcode?.replace(/[\s-]/g, '') ?? '';
  if (!/^(\d{8}|\d{12,14})$/.test(digits)) return undefined;
  const sum = [...digits].reverse().reduce((all, digit, at) => all + Number(digit) * (at % 2 === 0 ? 1 : 3), 0);
  return sum % 10 === 0 ? digits : undefined;
}
