import type { Shop } from '@/components/storefront/shop';
import type { SpecificationView } from '@/lib/engine/catalog/specifications/views';

export function specificationText({ type, unit, value }: SpecificationView, { t, language }: Shop): string | null {
  if (typeof value === 'boolean') return t(value ? 'storefront.specifications.yes' : 'storefront.specifications.no');
  if (value === null || type === 'text') return value;
  // A year has no unit, and takes no thousands mark.
  const format = new Intl.NumberFormat(language, { maximumFractionDigits: 6, useGrouping: unit ? 'auto' : 'min2' });
  const number = format.format(value as Intl.StringNumericLiteral);
  return unit ? `${number}\u00a0${unit}` : number;
}
