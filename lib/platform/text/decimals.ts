/** Without the zeros that say nothing, so that equal numbers are equal text. */
export function plainDecimal(text: string): string | undefined {
  const [, sign, whole, fraction] = /^([+-]?)0*(\d{1,15})(?:\.(\d{0,6}?)0*)?$/.exec(text) ?? [];
  const size = whole && `${whole}${fraction ? `.${fraction}` : ''}`;
  return sign === '-' && size !== '0' ? `-${size}` : size;
}

function inMillionths(decimal: string): bigint {
  const [whole, fraction = ''] = decimal.split('.');
  return BigInt(`${whole}${fraction.padEnd(6, '0')}`);
}

/** Exact, for two results of `plainDecimal`. */
export const isLessThan = (one: string, other: string): boolean => inMillionths(one) < inMillionths(other);
