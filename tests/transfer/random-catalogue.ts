import { randomUUID } from 'node:crypto';
import { sql } from 'drizzle-orm';
import fc from 'fast-check';
import { specials } from '@/lib/engine/catalog/prices/schema';
import { productRelations } from '@/lib/engine/catalog/relations/schema';
import * as catalog from '@/lib/engine/catalog/schema';
import { attributes, specifications } from '@/lib/engine/catalog/specifications/schema';
import { productTags, tags } from '@/lib/engine/catalog/tags/schema';
import { storeById } from '@/lib/engine/tenancy/read-store';
import { storeReader, storeTransaction } from '@/lib/platform/db/handles';
import { MAX_AMOUNT } from '@/lib/platform/money/amounts';
import { cleanRichText } from '@/lib/platform/text/rich-text';

const pieces = [
  ...['=1+1', '-', '+', '@', "'", '"', '\t', '\n', '\r', ' ', ',', ';', '|', '>', '\\', ':', '[', ']', '[x]', '…'],
  ...['007', '1/2', '1,800', '1E5', '4006381333931', 'TRUE', '#N/A', '_x000D_', '_x0041', '<b>', '&amp;', '＝'],
  ...['Mug', 'mug', 'Größe', 'e\u0301', '茶', 'شاي', '🫖', '\u00a0', '\ufeff', '\u2028', '\x07', '\uffff'],
];
const text = fc.string({ unit: fc.constantFrom(...pieces), minLength: 1, maxLength: 4 }).filter((each) => each.trim());
const maybe = (arbitrary) => fc.option(arbitrary, { freq: 3 });
const translated = (each) => fc.record({ en: each, de: each, 'pt-BR': each }, { requiredKeys: ['en'] });
const texts = translated(text);
const longText = text.map((each) => `${each}🫖 `.repeat(Math.ceil(70_000 / (each.length + 3))));
const html = fc.oneof({ weight: 12, arbitrary: text }, longText).map((each) => cleanRichText(`<p>${each}</p>`));
const price = fc.oneof(fc.constantFrom(0, 1, 1800, 1234, 100_000, MAX_AMOUNT), fc.integer({ min: 0, max: MAX_AMOUNT }));
const count = maybe(fc.integer({ min: 0, max: 1_000_000_000 }));
const someOf = (size) => fc.uniqueArray(fc.nat(size - 1), { maxLength: 3 });

// Midnights, and both of the hours that come twice when Berlin's clocks go back.
const starts = ['2020-02-29T23:00Z', '2021-10-31T00:30Z', '2021-10-31T01:30Z', '2022-01-01T10:11:12.345Z'];
const special = fc.record({
  percentOff: maybe(fc.constantFrom('9.975', '20', '100', '0.0001')),
  startsAt: fc.constantFrom(...starts).map((at) => new Date(at)),
  endsAt: maybe(fc.constantFrom('2090-05-31T22:00Z', '2090-06-01T12:00:30Z').map((at) => new Date(at))),
});

const [LABELS, PRODUCTS] = [6, 25];

const product = fc.record({
  name: texts,
  description: fc.oneof(fc.constant({}), translated(html)),
  model: maybe(text),
  manufacturer: maybe(text),
  taxClass: fc.constantFrom('standard', 'reduced', 'zero'),
  shipping: fc.constantFrom(...catalog.shippingKinds),
  published: fc.boolean(),
  externalUrl: fc.constantFrom(null, null, 'https://seller.example/?a=1|2'),
  optionNames: fc.uniqueArray(texts, { maxLength: 5, selector: ({ en }) => en.toLowerCase() }),
  variants: fc.array(
    fc.record({
      sku: maybe(text),
      barcode: maybe(text),
      optionValues: fc.array(texts, { minLength: 5, maxLength: 5 }),
      price: fc.option(price),
      listPrice: maybe(price),
      stock: count,
      reorderLevel: count,
      weightGrams: count,
      picture: fc.nat(3),
      special: maybe(special),
    }),
    { minLength: 1, maxLength: 4 },
  ),
  alts: fc.array(fc.oneof(fc.constant({}), texts), { maxLength: 3 }),
  categories: someOf(LABELS),
  tags: someOf(LABELS),
  attributes: someOf(LABELS),
  value: texts,
  upSells: someOf(PRODUCTS),
  special: maybe(special),
});

/** Some share a name, and are told apart by their slugs. */
const labels = fc.array(fc.oneof(texts, fc.constant({ en: 'Sale' })), { minLength: LABELS, maxLength: LABELS });

export const randomCatalogue = fc.record({
  categories: labels,
  tags: labels,
  attributes: labels,
  products: fc.array(product, { minLength: PRODUCTS, maxLength: PRODUCTS }),
});

/** Straight into the tables, since no form would let some of these texts through. */
export async function storeCatalogue({ id: storeId, currency }, given) {
  const idsFor = (items) => items.map(() => randomUUID());
  const ids = Object.fromEntries(Object.entries(given).map(([kind, items]) => [kind, idsFor(items)]));
  const rows = new Map();
  const add = (table, row) => rows.set(table, [...(rows.get(table) ?? []), row]);
  const addSpecial = (terms, owner, regular) => {
    if (terms && regular > 0) add(specials, { ...terms, ...owner, price: terms.percentOff ? null : regular - 1 });
  };

  for (let at = 0; at < LABELS; at += 1) {
    const [slug, parentId] = [`label-${at}`, ids.categories[at - 2]];
    add(catalog.categories, { id: ids.categories[at], slug, parentId, name: given.categories[at] });
    add(tags, { id: ids.tags[at], slug, name: given.tags[at] });
    add(attributes, { id: ids.attributes[at], code: slug, name: given.attributes[at], type: 'text', position: at });
  }
  const makers = new Map(given.products.map(({ manufacturer }) => [manufacturer, manufacturer && randomUUID()]));
  for (const [name, id] of makers) if (id) add(catalog.manufacturers, { id, name, slug: id });

  given.products.forEach((product, at) => {
    const productId = ids.products[at];
    const { optionNames, externalUrl } = product;
    const variants = optionNames.length > 0 ? product.variants : product.variants.slice(0, 1);
    const highest = Math.max(...variants.map(({ price }) => price ?? -1));
    const pictures = product.alts.map((_alt, position) => `folder/${at} [${position}].jpg`);
    const buttonText = externalUrl ? product.value : {};
    const own = { id: productId, slug: ['007', '-a', '茶'][at] ?? `item-${at}`, buttonText };
    add(catalog.products, { ...product, ...own, manufacturerId: makers.get(product.manufacturer) });
    const createdAt = new Date(starts[at % 3]);
    add(catalog.listings, { productId, published: product.published && highest >= 0, createdAt });
    variants.forEach((variant, position) => {
      const variantId = randomUUID();
      const optionValues = variant.optionValues.slice(0, optionNames.length);
      const own = { id: variantId, productId, position, optionValues, image: pictures[variant.picture] };
      add(catalog.variants, { ...variant, ...own, baseCurrency: currency });
      if (variant.price !== null) add(catalog.listingPrices, { ...variant, productId, variantId });
      addSpecial(variant.special, { productId, variantId }, variant.price);
    });
    addSpecial(product.special, { productId }, highest);
    for (const [position, alt] of product.alts.entries())
      add(catalog.productImages, { productId, position, alt, sourceUrl: pictures[position] });
    for (const each of product.categories)
      add(catalog.listingCategories, { productId, categoryId: ids.categories[each] });
    for (const each of product.tags) add(productTags, { productId, tagId: ids.tags[each] });
    for (const each of product.attributes)
      add(specifications, { productId, attributeId: ids.attributes[each], text: product.value });
    for (const [position, each] of product.upSells.filter((each) => each !== at).entries())
      add(productRelations, { productId, kind: 'upSells', relatedId: ids.products[each], position });
  });

  const parentsFirst = [catalog.manufacturers, catalog.products, catalog.listings, catalog.variants];
  await storeTransaction(await storeById(storeId), async (db) => {
    for (const table of new Set([...parentsFirst, catalog.listingPrices, ...rows.keys()]))
      if (rows.has(table)) await db.insert(table).values(rows.get(table));
  });
}

/** What the tables hold of each product, without ids, and read without the export's help. */
export async function storedCatalogue(store) {
  const specialsWhere = (condition) => sql`array(select jsonb_build_array(price, percent_off,
    date_trunc('second', starts_at), ends_at) from specials where ${condition} order by starts_at)`;
  const rows = await storeReader(await storeById(store.id)).execute(sql`
    with recursive paths as (
      select id, jsonb_build_array(slug, name) as path from categories where parent_id is null
      union all select c.id, path || jsonb_build_array(slug, name) from categories c join paths on paths.id = parent_id)
    select to_jsonb(p) - array['id', 'catalog_id', 'manufacturer_id', 'created_at'] || jsonb_build_object(
      'published', published, 'added', date_trunc('second', l.created_at),
      'manufacturer', (select name from manufacturers where id = manufacturer_id),
      'variants', array(
        select jsonb_build_array(sku, barcode, option_values, price, list_price, stock, reorder_level, weight_grams, image,
          ${specialsWhere(sql`variant_id = v.id`)})
        from variants v left join listing_prices on variant_id = v.id where v.product_id = p.id order by position),
      'specials', ${specialsWhere(sql`product_id = p.id and variant_id is null`)},
      'pictures', array(select jsonb_build_array(key, source_url, alt) from product_images
        where product_id = p.id order by position),
      'categories', array(select path from listing_categories join paths on id = category_id
        where product_id = p.id order by 1),
      'tags', array(select jsonb_build_array(slug, name) from product_tags join tags on tags.id = tag_id
        where product_id = p.id order by 1),
      'specifications', array(select jsonb_build_array(name, text, number, is_yes)
        from specifications join attributes on id = attribute_id where product_id = p.id order by 1),
      'relations', array(select jsonb_build_array(kind, slug) from product_relations join products on id = related_id
        where product_id = p.id order by kind, position)) as product
    from listings l join products p on p.id = l.product_id order by slug`);
  return rows.map(({ product }) => product);
}
