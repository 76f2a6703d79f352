import { productLimits } from '@/lib/engine/catalog/product-input';
import type { ImportRun } from '@/lib/engine/transfer/import-run';
import type { VariantDraft } from '@/lib/engine/transfer/products/drafts';
import { labelOf } from './cells';
import type { Choice } from './options';
import type { Row, Shop } from './shop';

type Stock = Pick<VariantDraft, 'stock' | 'sku'>;

const countOf = (text: string): number => Math.min(Math.max(0, Math.floor(Number(text)) || 0), productLimits.count);

const keyOf = (pairs: string[]): string => pairs.sort().join();

/** The stock and the SKU of each combination. */
export function stockOf(
  product: Row<'products'>,
  combinations: Choice[][],
  name: string,
  shop: Shop,
  run: ImportRun,
): Stock[] {
  const stocks =
    countedStock(product, combinations, shop) ?? sharedStock(product, combinations.length, name, shop, run);
  if (!isTracked(shop)) return stocks.map(({ sku }) => ({ sku, stock: null }));
  const soldRegardless = shop.setting('STOCK_ALLOW_CHECKOUT') === 'true' && !run.context.store.allowsBackOrders;
  const isGone = product.products_status === '1' && stocks.every(({ stock }) => stock === 0);
  if (soldRegardless && isGone) run.findings.warnOnce(product.row, 'soldWithoutStock', { name });
  return stocks;
}

/** A shop that neither checked its quantities nor counted them down has none that mean anything. */
const isTracked = (shop: Shop): boolean =>
  shop.setting('STOCK_CHECK') !== 'false' || shop.setting('STOCK_LIMITED') !== 'false';

/** KonaKart counts each combination, under a key of its options' and values' ids: `4{1}3{5}`. */
function countedStock(product: Row<'products'>, combinations: Choice[][], shop: Shop): Stock[] | undefined {
  const counted = new Map(
    shop.where('products_quantity', 'products_id', product.products_id).map((row) => {
      const pairs = Array.from(
        row.products_options.matchAll(/(\d+)\D+(\d+)/g),
        ([, option, value]) => `${option} ${value}`,
      );
      return [keyOf(pairs), row];
    }),
  );
  const rows = combinations.map((choices) =>
    counted.get(keyOf(choices.map(({ optionId, valueId }) => `${optionId} ${valueId}`))),
  );
  if (!rows.some(Boolean)) return undefined;
  return rows.map((row) => ({
    stock: countOf(row?.products_quantity ?? ''),
    sku: labelOf(row?.products_sku ?? '') || undefined,
  }));
}

/** osCommerce has one quantity for all of a product's combinations. Shared out, it is never oversold. */
function sharedStock(product: Row<'products'>, variants: number, name: string, shop: Shop, run: ImportRun): Stock[] {
  const sku = variants === 1 ? labelOf(product.products_sku || product.products_model) || undefined : undefined;
  const total = shop.has('products', 'products_quantity') ? countOf(product.products_quantity) : undefined;
  if (total && variants > 1 && isTracked(shop)) run.findings.warnOnce(product.row, 'stockSharedOut', { name });
  return Array.from({ length: variants }, (_, at) => ({
    sku,
    stock: total && Math.floor(total / variants) + Number(at < total % variants),
  }));
}
