import { specificationText } from '@/components/storefront/product/specification-text';
import type { Shop } from '@/components/storefront/shop';
import type { ShopProduct } from '@/lib/engine/catalog/product-views';
import type { Comparison } from '@/lib/engine/catalog/specifications/shoppers';

export interface ComparisonRow {
  key: string;
  heading: string;
  name: string;
  /** One for each product; null where it has none. */
  cells: (string | null)[];
  differs: boolean;
}

function priceOf({ variants }: ShopProduct, { t, money }: Shop): string {
  const prices = variants.map(({ price }) => price);
  const price = money(Math.min(...prices));
  return new Set(prices).size > 1 ? t('storefront.catalog.from', { price }) : price;
}

function availabilityOf({ variants }: ShopProduct, { t }: Shop): string {
  if (variants.some(({ inStock, onBackOrder }) => inStock && !onBackOrder)) return t('storefront.product.inStock');
  return t(variants.some(({ inStock }) => inStock) ? 'storefront.compare.onBackOrder' : 'storefront.catalog.soldOut');
}

/** What every product has, and then the specifications. A row that none of them fills is left out. */
export function comparisonRows({ products, specifications }: Comparison, shop: Shop): ComparisonRow[] {
  const { t } = shop;
  const basic = (
    key: 'price' | 'availability' | 'rating' | 'manufacturer',
    cellOf: (product: ShopProduct) => string | null,
  ): ComparisonRow => {
    const cells = products.map(cellOf);
    return {
      key: `basic ${key}`,
      heading: '',
      name: t(`storefront.compare.rows.${key}`),
      cells,
      differs: new Set(cells).size > 1,
    };
  };
  return [
    basic('price', (product) => priceOf(product, shop)),
    basic('availability', (product) => availabilityOf(product, shop)),
    basic('rating', ({ rating }) => rating && t('storefront.compare.rated', rating)),
    basic('manufacturer', ({ manufacturer }) => manufacturer),
    ...specifications.map(({ values, ...attribute }) => ({
      ...attribute,
      key: attribute.code,
      cells: values.map((value) => specificationText({ ...attribute, value }, shop)),
    })),
  ].filter(({ cells }) => cells.some((cell) => cell !== null));
}
