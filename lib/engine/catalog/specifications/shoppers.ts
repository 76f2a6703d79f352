import { and, eq, or } from 'drizzle-orm';
import { z } from 'zod';
import { isOnSale } from '@/lib/engine/catalog/availability';
import { shopProduct } from '@/lib/engine/catalog/product-views';
import { readShopProducts } from '@/lib/engine/catalog/read-shop-products';
import { listings, products } from '@/lib/engine/catalog/schema';
import { isAnyOf } from '@/lib/platform/db/columns';
import { compiled, type Given } from '@/lib/platform/db/compiled';
import { defineOperation } from '@/lib/platform/operations/define';
import { id, slug } from '@/lib/platform/operations/fields';
import { found, invalidField } from '@/lib/platform/operations/problem';
import { MOST_COMPARED } from './compare-limit';
import { attributes, specifications } from './schema';
import { attributeView, specificationValue, specificationView, toAttributeView, valueIn } from './views';

const selectSpecifications = compiled((db, { slug }: Given<{ slug: string }>) =>
  db
    .select({ attribute: attributes, stored: specifications })
    .from(listings)
    .innerJoin(products, eq(products.id, listings.productId))
    .leftJoin(specifications, eq(specifications.productId, products.id))
    .leftJoin(attributes, eq(attributes.id, specifications.attributeId))
    .where(and(isOnSale, eq(products.slug, slug)))
    .orderBy(attributes.position, attributes.code),
);

export const getProductSpecifications = defineOperation({
  name: 'getProductSpecifications',
  summary: "Read a published product's specifications",
  route: 'GET /products/{slug}/specifications',
  access: 'public',
  input: z.object({ slug }),
  output: z.object({ items: z.array(specificationView) }),
  async run({ db, language }, { slug }) {
    const rows = await selectSpecifications(db, { slug });
    found(rows[0]);
    const items = rows.flatMap(({ attribute, stored }) =>
      attribute && stored ? { ...toAttributeView(attribute, language), value: valueIn(stored, language) } : [],
    );
    return { items };
  },
});

const comparison = z.object({
  products: z.array(shopProduct).describe('In the order asked for, less any that are not on sale'),
  specifications: z
    .array(
      attributeView.extend({
        values: z.array(specificationValue).describe('One for each product'),
        differs: z.boolean(),
      }),
    )
    .describe('Those that any of the products has'),
});
export type Comparison = z.output<typeof comparison>;

export const compareProducts = defineOperation({
  name: 'compareProducts',
  summary: `Read up to ${MOST_COMPARED} published products with their specifications side by side`,
  route: 'GET /comparison',
  access: 'public',
  input: z.object({ products: z.string().max(2000).default('').describe('Slugs or ids, with commas between them') }),
  output: comparison,
  async run(context, input) {
    const { db, language } = context;
    const keys = [...new Set(input.products.split(',').flatMap((key) => key.trim().toLowerCase() || []))];
    if (keys.length > MOST_COMPARED) throw invalidField('products', 'tooMany', { maximum: MOST_COMPARED });
    const ids = keys.filter((key) => id.safeParse(key).success);
    const onSale = await readShopProducts(context, found(or(isAnyOf(products.slug, keys), isAnyOf(products.id, ids))));
    const compared = [
      ...new Set(keys.flatMap((key) => onSale.find(({ id, slug }) => key === id || key === slug) ?? [])),
    ];
    const rows = await db
      .select({ attribute: attributes, stored: specifications })
      .from(specifications)
      .innerJoin(attributes, eq(attributes.id, specifications.attributeId))
      .where(
        isAnyOf(
          specifications.productId,
          compared.map(({ id }) => id),
        ),
      )
      .orderBy(attributes.position, attributes.code);

    const stored = new Map(rows.map(({ stored }) => [`${stored.attributeId} ${stored.productId}`, stored]));
    const used = new Map(rows.map(({ attribute }) => [attribute.id, attribute]));
    return {
      products: compared,
      specifications: [...used.values()].map((attribute) => {
        const values = compared.map(({ id }) => valueIn(stored.get(`${attribute.id} ${id}`), language));
        return { ...toAttributeView(attribute, language), values, differs: new Set(values).size > 1 };
      }),
    };
  },
});
