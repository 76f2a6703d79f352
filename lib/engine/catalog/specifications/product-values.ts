import { and, eq } from 'drizzle-orm';
import { z } from 'zod';
import { expectedVersionId, recordEdits, requireVersion } from '@/lib/engine/catalog/edits/conflicts';
import { digestOf } from '@/lib/engine/catalog/edits/versions';
import { lockListedProduct } from '@/lib/engine/catalog/listings';
import { listings, products } from '@/lib/engine/catalog/schema';
import { siblingsReached } from '@/lib/engine/catalog/sibling-listings';
import { isAnyOf } from '@/lib/platform/db/columns';
import { withText } from '@/lib/platform/i18n/localized';
import { requirePrivilege } from '@/lib/platform/operations/access';
import { defineOperation, type StoreContext } from '@/lib/platform/operations/define';
import { slug, text } from '@/lib/platform/operations/fields';
import { type FieldIssue, found, MOST_ISSUES, Problem } from '@/lib/platform/operations/problem';
import { plainDecimal } from '@/lib/platform/text/decimals';
import { lockAttributes, readAttributes } from './attributes';
import { specifications } from './schema';
import {
  type AttributeRow,
  type SpecificationRow,
  type SpecificationValue,
  specificationView,
  toAttributeView,
  valueIn,
} from './views';

const specificationSheet = z.object({
  slug: z.string(),
  items: z.array(specificationView).describe('Every attribute, whether or not the product has a value for it'),
  versionId: z.string(),
});
export type SpecificationSheet = z.output<typeof specificationSheet>;

const givenValue = z.union([text(500), z.number(), z.boolean(), z.null()]);

export const getSpecifications = defineOperation({
  name: 'getSpecifications',
  summary: "Read a product's value for every attribute",
  route: 'GET /admin/products/{product}/specifications',
  access: { panel: 'products', right: 'read' },
  input: z.object({ product: slug }),
  output: specificationSheet,
  async run(context, { product }) {
    const { db } = context;
    const [listed] = await db
      .select({ id: products.id })
      .from(listings)
      .innerJoin(products, eq(products.id, listings.productId))
      .where(eq(products.slug, product));
    return sheetOf(product, await readAttributes(db), await readValues(context, found(listed).id), context.language);
  },
});

export const updateSpecifications = defineOperation({
  name: 'updateSpecifications',
  summary: "Change a product's values for the attributes that are named",
  route: 'PATCH /admin/products/{product}/specifications',
  access: { panel: 'products', right: 'edit' },
  input: z.object({
    product: slug,
    values: z
      .record(z.string().max(255), givenValue)
      .describe("By the attribute's code. Null or blank removes a value."),
    expectedVersionId,
  }),
  output: specificationSheet,
  before: getSpecifications.run,
  async run(context, { product, values, expectedVersionId }) {
    const { db, language } = context;
    const all = await lockAttributes(context, 'shared');
    const { id } = await lockListedProduct(db, product);
    const stored = await readValues(context, id);
    if (expectedVersionId)
      await requireVersion(context, id, sheetOf(product, all, stored, language).versionId, expectedVersionId);
    const changes = checked(values, all).filter(
      ([attribute, value]) => value !== valueIn(stored.get(attribute.id), language),
    );
    if (changes.length > 0) await writeValues(context, id, changes, stored);
    return sheetOf(product, all, await readValues(context, id), language);
  },
});

async function readValues({ db }: StoreContext, productId: string): Promise<Map<string, SpecificationRow>> {
  const rows = await db.select().from(specifications).where(eq(specifications.productId, productId));
  return new Map(rows.map((row) => [row.attributeId, row]));
}

function sheetOf(
  slug: string,
  all: AttributeRow[],
  stored: Map<string, SpecificationRow>,
  language: string,
): SpecificationSheet {
  const items = all.map((row) => ({ ...toAttributeView(row, language), value: valueIn(stored.get(row.id), language) }));
  const filled = items.flatMap(({ code, value }) => (value === null ? [] : `${code} ${value}`));
  return { slug, items, versionId: digestOf(filled.sort()) };
}

function checked(
  values: Record<string, z.output<typeof givenValue>>,
  all: AttributeRow[],
): [AttributeRow, SpecificationValue][] {
  const issues: FieldIssue[] = [];
  const pairs = Object.entries(values).flatMap(([code, given]): [AttributeRow, SpecificationValue][] => {
    const field = `values.${code}`;
    const attribute = all.find((other) => other.code === code);
    if (!attribute) {
      issues.push({ field, key: 'unknownAttribute', values: { code } });
      return [];
    }
    if (given === null || given === '') return [[attribute, null]];
    const { value, key } = (
      {
        text: { value: typeof given === 'boolean' ? undefined : String(given), key: 'text' },
        number: { value: plainDecimal(String(given)), key: 'specificationNumber' },
        boolean: { value: typeof given === 'boolean' ? given : undefined, key: 'yesOrNo' },
      } as const
    )[attribute.type];
    if (value === undefined) issues.push({ field, key });
    return [[attribute, value ?? null]];
  });
  if (issues.length > 0) throw new Problem('invalid_input', { issues: issues.slice(0, MOST_ISSUES) });
  return pairs;
}

async function writeValues(
  context: StoreContext,
  productId: string,
  changes: [AttributeRow, SpecificationValue][],
  stored: Map<string, SpecificationRow>,
): Promise<void> {
  const { db, actor, store, language } = context;
  if ((await siblingsReached(db, [productId])).size > 0) requirePrivilege(actor, 'editSharedProducts', store);
  const changed = isAnyOf(
    specifications.attributeId,
    changes.map(([{ id }]) => id),
  );
  await db.delete(specifications).where(and(eq(specifications.productId, productId), changed));
  const rows = changes.flatMap(([{ id: attributeId, type }, value]): (typeof specifications.$inferInsert)[] => {
    if (value === null) return [];
    if (typeof value === 'boolean') return [{ productId, attributeId, isYes: value }];
    if (type === 'number') return [{ productId, attributeId, number: value }];
    return [{ productId, attributeId, text: withText(stored.get(attributeId)?.text, language, value) }];
  });
  if (rows.length > 0) await db.insert(specifications).values(rows);
  await recordEdits(context, [productId], 'catalog');
}
