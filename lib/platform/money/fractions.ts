/** An exact ratio. Amounts are multiplied by these, so that no floating point touches them. */
export interface Fraction {
  over: bigint;
  under: bigint;
}

export const ZERO: Fraction = { over: 0n, under: 1n };
export const ONE: Fraction = { over: 1n, under: 1n };

/** In lowest terms, so that equal fractions have equal parts. */
export function fraction(over: bigint, under: bigint): Fraction {
  let [divisor, rest] = [under, over < 0n ? -over : over];
  while (rest !== 0n) [divisor, rest] = [rest, divisor % rest];
  return { over: over / divisor, under: under / divisor };
}

/** Reads a decimal that has been validated, such as `9.975` or `-10`. */
export function fromDecimal(decimal: string): Fraction {
  const [whole = '', places = ''] = decimal.split('.');
  return fraction(BigInt(whole + places), 10n ** BigInt(places.length));
}

export const fromPercent = (decimal: string): Fraction => times(fromDecimal(decimal), fraction(1n, 100n));

export const plus = (a: Fraction, b: Fraction): Fraction =>
  fraction(a.over * b.under + b.over * a.under, a.under * b.under);
export const times = (a: Fraction, b: Fraction): Fraction => fraction(a.over * b.over, a.under * b.under);
export const dividedBy = (a: Fraction, b: Fraction): Fraction => fraction(a.over * b.under, a.under * b.over);

/** The one rounding: half up, of the exact product. Neither factor may be negative. */
export function roundedProduct(amount: number, { over, under }: Fraction): number {
  return Number((2n * BigInt(amount) * over + under) / (2n * under));
}

/**
 * Splits a total by weight. Each share is the floor of its exact part, and the units left over go to the largest
 * remainders, the earlier share winning a tie.
 */
export function allocate(total: number, weights: bigint[]): number[] {
  const sum = weights.reduce((all, weight) => all + weight, 0n);
  if (sum === 0n) return weights.map((_, at) => (at === 0 ? total : 0));
  const parts = weights.map((weight) => ({
    share: Number((BigInt(total) * weight) / sum),
    remainder: (BigInt(total) * weight) % sum,
  }));
  const leftOver = parts.reduce((left, { share }) => left - share, total);
  for (const part of parts.toSorted((a, b) => Number(b.remainder - a.remainder)).slice(0, leftOver)) part.share += 1;
  return parts.map(({ share }) => share);
}
