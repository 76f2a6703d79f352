import { sumOf } from '@/lib/platform/money/amounts';
import { convertedBack, type Exchange } from '@/lib/platform/money/exchange';
import { allocate } from '@/lib/platform/money/fractions';
import { found } from '@/lib/platform/operations/problem';
import type { TaxBand } from './particulars';

/** One band for each label, in the labels' order, so that the same amounts always round alike. */
function merged(bands: TaxBand[]): TaxBand[] {
  return [...new Set(bands.map(({ label }) => label))].sort().map((label) => {
    const alike = bands.filter((band) => band.label === label);
    return {
      ...found(alike[0]),
      net: sumOf(alike.map(({ net }) => net)),
      tax: sumOf(alike.map(({ tax }) => tax)),
    };
  });
}

/** The sum is converted once, and then shared out. */
function convertedTogether(bands: TaxBand[], exchange: Exchange): TaxBand[] {
  const whole = merged(bands);
  const parts = whole.flatMap(({ net, tax }) => [net, tax]);
  const weights = parts.map((part) => BigInt(Math.max(0, part)));
  const shares = allocate(convertedBack(sumOf(parts), exchange), weights);
  return whole.map((band, at) => ({ ...band, net: shares[2 * at] ?? 0, tax: shares[2 * at + 1] ?? 0 }));
}

/**
 * A document's bands in the store's own currency: what all so far come to, less what the `earlier` ones of its kind came
 * to. So credit notes that together cancel an invoice cancel it in the books too, rate by rate, in any number of steps.
 */
export function ownBandsOf(bands: TaxBand[], earlier: TaxBand[], exchange: Exchange): TaxBand[] {
  if (exchange.currency === exchange.own) return bands;
  const before = convertedTogether(earlier, exchange).map((band) => ({ ...band, net: -band.net, tax: -band.tax }));
  return merged([...convertedTogether([...earlier, ...bands], exchange), ...before]).filter(
    ({ label, net, tax }) => net !== 0 || tax !== 0 || bands.some((band) => band.label === label),
  );
}
