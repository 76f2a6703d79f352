import { and, eq } from 'drizzle-orm';
import { z } from 'zod';
import { editedValues } from '@/lib/engine/fields/judge';
import { requireTaxClass } from '@/lib/engine/tax/classes';
import { isAnyOf, onlyRow } from '@/lib/platform/db/columns';
import { UNIQUE_VIOLATION, unlessRefused } from '@/lib/platform/db/errors';
import type { Db } from '@/lib/platform/db/handles';
import { requireUploaded } from '@/lib/platform/files/images';
import { withText } from '@/lib/platform/i18n/localized';
import { defineOperation, type StoreContext } from '@/lib/platform/operations/define';
import { id, requiredText, slug } from '@/lib/platform/operations/fields';
import { invalidField, Problem, slugTaken } from '@/lib/platform/operations/problem';
import { cleanRichText } from '@/lib/platform/text/rich-text';
import { slugFrom } from '@/lib/platform/text/slugs';
import { expectedVersionId, recordEdits, requireVersion } from './edits/conflicts';
import { versionOfProduct } from './edits/versions';
import { lockListedProduct, type ProductRow } from './listings';
import { manufacturerIdsByName } from './manufacturers';
import { newVariant, type ProductFields, productFields, productLimits, variantChange } from './product-input';
import { productRuleIssues } from './product-rules';
import { readProduct } from './read-products';
import { canBePublished } from './relations/members';
import { saveVariants } from './save-variants';
import { categories, listingCategories, listings, productImages, products } from './schema';
import { guardingSharedFields, productWithReach, withReach } from './sibling-listings';
import { getStaffProduct } from './staff-products';

const optionOrder = z
  .array(requiredText(productLimits.label))
  .max(productLimits.options)
  .optional()
  .describe("The options' names in order. Needed only for a name such as 2024, which JSON readers move to the front.");

export const createProduct = defineOperation({
  name: 'createProduct',
  summary: 'Add a product to the catalogue and list it in this store',
  route: 'POST /admin/products',
  status: 201,
  access: { panel: 'products', right: 'insert' },
  input: productFields.extend({
    name: requiredText(productLimits.name),
    slug: slug.optional().describe('Made from the name unless given'),
    variants: z.array(newVariant).min(1).max(productLimits.variants),
    optionOrder,
  }),
  output: productWithReach,
  async run(context, { variants, optionOrder, ...fields }) {
    const { db, now } = context;
    const slug = fields.slug ?? slugFrom(fields.name);
    if (!slug) throw invalidField('slug', 'required');
    const customFields = editedValues(
      context.store,
      { owner: 'product', by: 'staff', given: fields.customFields, isWhole: true },
      productRuleIssues(context, fields, variants),
    );
    const [product] = await db
      .insert(products)
      .values({ slug, customFields, createdAt: now })
      .onConflictDoNothing()
      .returning();
    if (!product) throw slugTaken(slug);
    await db.insert(listings).values({ productId: product.id, published: true, createdAt: now });
    await saveFields(context, product, fields);
    await saveVariants(context, product, variants, [], optionOrder);
    return onlyRow(await withReach(db, [await readProduct(context, slug)]));
  },
});

export const updateProduct = defineOperation({
  name: 'updateProduct',
  summary: 'Change the fields and variants that are named',
  route: 'PATCH /admin/products/{product}',
  access: { panel: 'products', right: 'edit' },
  input: productFields.extend({
    product: slug.describe("The product's slug"),
    slug: slug.optional().describe('A new slug'),
    variants: z.array(variantChange).max(productLimits.variants).default([]),
    removeVariants: z.array(id).max(productLimits.variants).default([]),
    optionOrder,
    expectedVersionId,
  }),
  output: productWithReach,
  before: getStaffProduct.run,
  async run(context, { product: currentSlug, slug = currentSlug, expectedVersionId, ...edit }) {
    const { variants, removeVariants, optionOrder, ...fields } = edit;
    const { db } = context;
    const product = await lockListedProduct(db, currentSlug);
    if (expectedVersionId) {
      const versionId = versionOfProduct(await readProduct(context, currentSlug));
      await requireVersion(context, product.id, versionId, expectedVersionId);
    }
    const before = context.store.fieldRules.product && (await readProduct(context, currentSlug));
    const customFields = editedValues(
      context.store,
      { owner: 'product', by: 'staff', given: fields.customFields, before: product.customFields },
      productRuleIssues(context, fields, variants, before),
    );
    const saved = await guardingSharedFields(context, product, async () => {
      if (slug !== currentSlug) {
        const rename = (attempt: Db): Promise<unknown> =>
          attempt.update(products).set({ slug }).where(eq(products.id, product.id));
        if (!(await unlessRefused(db, UNIQUE_VIOLATION, rename))) throw slugTaken(slug);
      }
      await saveFields(context, { ...product, customFields }, fields);
      if (variants.length + removeVariants.length > 0 || optionOrder)
        await saveVariants(context, product, variants, removeVariants, optionOrder);
      return readProduct(context, slug);
    });
    if (
      fields.published &&
      (await db.$count(listings, and(eq(listings.productId, product.id), canBePublished))) === 0
    ) {
      throw new Problem('invalid_input', {
        field: 'published',
        reason: 'refusals.publishedWithoutPrice',
        values: { name: saved.name },
      });
    }
    await recordEdits(context, [product.id], 'catalog');
    return onlyRow(await withReach(db, [saved]));
  },
});

async function saveFields(context: StoreContext, product: ProductRow, fields: ProductFields): Promise<void> {
  const { db, store, language } = context;
  const { name, description, model, manufacturer, taxClass, shipping, published } = fields;
  if (taxClass !== product.taxClass) await requireTaxClass(context, taxClass);
  await db
    .update(products)
    .set({
      name: withText(product.name, language, name),
      description: withText(product.description, language, description && cleanRichText(description)),
      model,
      taxClass,
      shipping,
      externalUrl: fields.externalUrl,
      customFields: product.customFields,
      buttonText: withText(product.buttonText, language, fields.buttonText),
      manufacturerId: manufacturer && (await manufacturerIdsByName(db, [manufacturer])).get(manufacturer),
    })
    .where(eq(products.id, product.id));
  if (published !== undefined) await db.update(listings).set({ published }).where(eq(listings.productId, product.id));
  if (fields.categories) await replaceCategories(context, product.id, fields.categories);
  if (fields.images) await replaceImages(context, product.id, fields.images);
  context.invalidate(`catalog:${store.catalogId}`);
}

async function replaceCategories({ db }: StoreContext, productId: string, slugs: string[]): Promise<void> {
  const known = await db.select().from(categories).where(isAnyOf(categories.slug, slugs));
  const unknown = slugs.find((slug) => !known.some((category) => category.slug === slug));
  if (unknown) throw invalidField('categories', 'unknownCategory', { slug: unknown });
  await db.delete(listingCategories).where(eq(listingCategories.productId, productId));
  if (known.length > 0)
    await db.insert(listingCategories).values(known.map(({ id }) => ({ categoryId: id, productId })));
}

async function replaceImages(
  { db, language }: StoreContext,
  productId: string,
  images: NonNullable<ProductFields['images']>,
): Promise<void> {
  for (const [index, { key }] of images.entries()) await requireUploaded(key, `images.${index}.key`);
  const before = await db.delete(productImages).where(eq(productImages.productId, productId)).returning();
  const rows = images.map(({ key = null, sourceUrl = null, alt }, position) => {
    const same = before.find((old) => (key ? old.key === key : old.sourceUrl === sourceUrl));
    return {
      productId,
      position,
      // It may have been fetched since the editor was opened.
      key: key ?? same?.key,
      sourceUrl: sourceUrl ?? same?.sourceUrl,
      failure: same?.failure,
      alt: withText(same?.alt, language, alt),
    };
  });
  if (rows.length > 0) await db.insert(productImages).values(rows);
}
