import { productLimits } from '@/lib/engine/catalog/product-input';
import { gramsPerUnit } from '@/lib/engine/transfer/files/sheet';
import { Refusal } from '@/lib/engine/transfer/findings';
import { descriptionFrom } from '@/lib/engine/transfer/formats/description';
import type { ImportRun } from '@/lib/engine/transfer/import-run';
import { importLimits } from '@/lib/engine/transfer/limits';
import type { ProductDraft, VariantDraft } from '@/lib/engine/transfer/products/drafts';
import { importProducts } from '@/lib/engine/transfer/products/import-products';
import type { Progress } from '@/lib/engine/transfer/progress';
import { inLanguage, type Localized } from '@/lib/platform/i18n/localized';
import { slugFrom } from '@/lib/platform/text/slugs';
import { bringCategories } from './categories';
import { instantOf, labelOf } from './cells';
import { bringManufacturers } from './manufacturers';
import type { Move } from './move';
import type { Known } from './old-ids';
import { optionsOf } from './options';
import { picturesOf } from './pictures';
import { pricerOf } from './prices';
import type { Row } from './shop';
import { stockOf } from './stock';
import type { Taxes } from './tax';

/** KonaKart's `products_type`. */
const shippingByType = new Map<string, ProductDraft['shipping']>([
  ...['2', '4'].map((type) => [type, 'free'] as const),
  ...['1', '5', '6', '7'].map((type) => [type, 'none'] as const),
]);
/** Downloads, bundles, gift certificates and bookings need more than a dump's product says. */
const UNFINISHED_TYPES = ['1', '3', '4', '5', '6'];

interface Catalogue {
  taxes: Taxes;
  known: Known;
  categories: Map<string, string>;
  manufacturers?: Map<string, string>;
  takesSpecials: boolean;
}

/** Answers with each old id's product. Where products are not chosen, those are an earlier import's. */
export async function bringCatalogue(move: Move, taxes: Taxes, run: ImportRun, progress: Progress): Promise<Known> {
  const { shop, oldIds } = move;
  const categories = await bringCategories(move, run);
  const manufacturers = await bringManufacturers(move, run);
  const known = await oldIds.read('products');
  const [takesProducts, takesSpecials] = [move.chosen.has('products'), move.chosen.has('specials')];
  if (takesSpecials && !takesProducts) run.findings.warn(1, 'specialsNeedProducts');
  if (!takesProducts) return known;

  const catalogue = { taxes, known, categories, manufacturers, takesSpecials };
  let variants = 0;
  function counted(row: Row<'products'>): ProductDraft | undefined {
    const draft = draftOf(row, catalogue, move, run);
    if (!draft) run.tally.count('products', 'skipped');
    variants += draft?.variants.length ?? 0;
    if (variants > importLimits.rows)
      throw new Refusal('tooManyVariantsInAll', { maximum: importLimits.rows }, row.row);
    return draft;
  }
  const { products } = await importProducts(run, (part) => shop.batches('products', part, counted, weigh), progress);
  await oldIds.save(
    'products',
    Array.from(products, ([oldId, { id }]) => [oldId, id]),
  );
  for (const [oldId, product] of known) if (!products.has(oldId)) products.set(oldId, product);
  return products;
}

/** As so many rows of a spreadsheet. */
function weigh({ variants, description = '' }: ProductDraft): number {
  return variants.length + JSON.stringify(description).length / 5000;
}

function draftOf(product: Row<'products'>, catalogue: Catalogue, move: Move, run: ImportRun): ProductDraft | undefined {
  const { shop, languages } = move;
  const { row, products_id: key } = product;
  const stored = catalogue.known.get(key);
  const texts = shop.where('products_description', 'products_id', key);
  const name = languages.texts(texts, (text) => labelOf(text.products_name));
  // osCommerce shows no product that lacks a description's row, and leaves such rows behind.
  if (!name) return void run.findings.warnOnce(row, 'namelessProduct', { id: key });
  const label = inLanguage(name, languages.main);
  const taxClass = shop.has('products', 'products_tax_class_id')
    ? catalogue.taxes.classOf(product.products_tax_class_id, row)
    : undefined;
  const goods = variantsOf(product, label, taxClass, catalogue, move, run);
  if (!goods) return undefined;

  const model = labelOf(product.products_model);
  return {
    row,
    key,
    slug: stored?.slug ?? (slugFrom(label) || `product-${slugFrom(key)}`),
    isSlugFromName: !stored,
    needsMatching: !stored,
    name,
    description: languages.texts(texts, (text) => descriptionFrom(text.products_description.replace(/\r\n?/g, '\n'))),
    model: shop.has('products', 'products_model') ? model || null : undefined,
    manufacturer:
      catalogue.manufacturers && shop.has('products', 'manufacturers_id')
        ? (catalogue.manufacturers.get(product.manufacturers_id) ?? null)
        : undefined,
    categoryIds: shop
      .where('products_to_categories', 'products_id', key)
      .flatMap(({ categories_id }) => catalogue.categories.get(categories_id) ?? []),
    published: isPublished(product, label, Boolean(stored), run),
    shipping: shippingByType.get(product.products_type),
    taxClass,
    createdAt: instantOf(product.products_date_added, run.context.store.timeZone),
    images: picturesOf(product, shop, run),
    ...goods,
  };
}

function isPublished(product: Row<'products'>, name: string, isStored: boolean, run: ImportRun): boolean | undefined {
  if (product.products_status === '0' || product.products_invisible === '1') return false;
  if (!UNFINISHED_TYPES.includes(product.products_type)) return product.products_status ? true : undefined;
  if (isStored) return undefined;
  run.findings.warnOnce(product.row, 'unfinishedType', { name });
  return false;
}

function variantsOf(
  product: Row<'products'>,
  name: string,
  taxClass: string | undefined,
  { taxes, takesSpecials }: Catalogue,
  move: Move,
  run: ImportRun,
): { optionNames?: Localized[]; variants: VariantDraft[] } | undefined {
  const { row } = product;
  const options = optionsOf(product, name, move, run.findings);
  const pricesOf = pricerOf(
    product,
    { name, markup: taxes.markupOf(taxClass ?? 'standard'), takesSpecials },
    move,
    run,
  );
  if (!options || !pricesOf) return undefined;

  const priced = options.combinations.flatMap((choices) => {
    const prices = pricesOf(choices);
    return prices ? [{ choices, prices }] : [];
  });
  if (priced.length === 0) return void run.findings.error(row, 'dumpBadPrice', { name, value: product.products_price });
  if (priced.length < options.combinations.length) run.findings.warn(row, 'negativeCombination', { name });

  const stocks = stockOf(
    product,
    priced.map(({ choices }) => choices),
    name,
    move.shop,
    run,
  );
  const weightGrams = gramsOf(product, run);
  const barcode = priced.length === 1 ? /^\d{8,14}$/.exec(product.products_gtin)?.[0] : undefined;
  const variants = priced.map(({ choices, prices }, at) => {
    const optionValues = choices.map((choice) => choice.name);
    return { row, optionValues, barcode, weightGrams, ...prices, ...stocks[at] };
  });
  return { optionNames: options.names.length > 0 ? options.names : undefined, variants };
}

function gramsOf({ row, products_weight }: Row<'products'>, { options, findings }: ImportRun): number | undefined {
  const weight = Number(products_weight);
  if (!(weight > 0)) return undefined;
  findings.ask('weightUnit');
  const unit = gramsPerUnit.get(options.weightUnit ?? '');
  if (!unit) return void findings.warnOnce(row, 'weightsWithoutUnit');
  return Math.min(Math.round(weight * unit), productLimits.count);
}
