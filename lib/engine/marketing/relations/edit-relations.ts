import { and, eq, sql } from 'drizzle-orm';
import { z } from 'zod';
import { isDependent } from '@/lib/engine/catalog/relations/needs';
import {
  MOST_MEMBERS,
  productRelations,
  type RelationKind,
  relationKinds,
} from '@/lib/engine/catalog/relations/schema';
import { listings, products } from '@/lib/engine/catalog/schema';
import { columnInLanguage, isAnyOf } from '@/lib/platform/db/columns';
import type { Db } from '@/lib/platform/db/handles';
import { defineOperation, type StoreContext } from '@/lib/platform/operations/define';
import { slug } from '@/lib/platform/operations/fields';
import { found, invalidField } from '@/lib/platform/operations/problem';

export const MOST_RELATED = 8;
const MOST_NEEDED_SHOWN = 50;

const slugs = z.array(slug).max(MOST_RELATED).describe('Slugs, in the order in which they show');
const lists = z.object({
  members: z.array(slug).max(MOST_MEMBERS).describe('Of a group, whose page sells each of them'),
  dependents: slugs,
  accessories: slugs,
  upSells: slugs,
  crossSells: slugs,
});

const relations = lists.extend({
  slug: z.string(),
  soldOnlyWith: z
    .array(z.object({ slug: z.string(), name: z.string() }))
    .describe(`Up to ${MOST_NEEDED_SHOWN} that name it as a dependent`),
});
export type Relations = z.output<typeof relations>;

interface Listed {
  id: string;
  slug: string;
  name: string;
  isDependent: boolean;
  hasDependents: boolean;
}

function readListed({ db, language }: StoreContext, slugs: string[]): Promise<Listed[]> {
  return db
    .select({
      id: products.id,
      slug: products.slug,
      name: columnInLanguage(products.name, language),
      isDependent,
      hasDependents: sql<boolean>`exists (select from product_relations where product_id = ${products.id} and kind = 'dependents')`,
    })
    .from(listings)
    .innerJoin(products, eq(products.id, listings.productId))
    .where(isAnyOf(products.slug, slugs));
}

async function readRelations(context: StoreContext, { product }: { product: string }): Promise<Relations> {
  const { db, language } = context;
  const { id, slug } = found((await readListed(context, [product]))[0]);
  const name = columnInLanguage(products.name, language);
  const [related, soldOnlyWith] = await Promise.all([
    db
      .select({ kind: productRelations.kind, slug: products.slug })
      .from(productRelations)
      .innerJoin(products, eq(products.id, productRelations.relatedId))
      .where(eq(productRelations.productId, id))
      .orderBy(productRelations.position),
    db
      .select({ slug: products.slug, name })
      .from(productRelations)
      .innerJoin(products, eq(products.id, productRelations.productId))
      .where(and(eq(productRelations.relatedId, id), eq(productRelations.kind, 'dependents')))
      .orderBy(products.slug)
      .limit(MOST_NEEDED_SHOWN),
  ]);
  const of = (wanted: RelationKind): string[] => related.filter(({ kind }) => kind === wanted).map(({ slug }) => slug);
  return {
    slug,
    soldOnlyWith,
    members: of('members'),
    dependents: of('dependents'),
    accessories: of('accessories'),
    upSells: of('upSells'),
    crossSells: of('crossSells'),
  };
}

export const getRelations = defineOperation({
  name: 'getRelations',
  summary: 'Read what this store offers with a product, drafts too',
  route: 'GET /admin/products/{product}/relations',
  access: { panel: 'products', right: 'read' },
  input: z.object({ product: slug }),
  output: relations,
  run: readRelations,
});

function requireRelatable(main: Listed, kind: RelationKind, slug: string, related: Listed | undefined): Listed {
  if (!related) throw invalidField(kind, 'relatedUnknown', { slug });
  if (related.id === main.id) throw invalidField(kind, 'relatedToItself');
  // One level, so that no two products can each wait for the other.
  if (kind === 'dependents' && main.isDependent) throw invalidField(kind, 'dependentChain', { name: main.name });
  if (kind === 'dependents' && related.hasDependents)
    throw invalidField(kind, 'dependentChain', { name: related.name });
  return related;
}

async function replaceList(db: Db, productId: string, kind: RelationKind, related: Listed[]): Promise<void> {
  await db
    .delete(productRelations)
    .where(and(eq(productRelations.productId, productId), eq(productRelations.kind, kind)));
  if (related.length > 0)
    await db
      .insert(productRelations)
      .values(related.map(({ id }, position) => ({ productId, kind, relatedId: id, position })));
}

export const updateRelations = defineOperation({
  name: 'updateRelations',
  summary:
    "Set a product's up-sells, cross-sells, accessories, dependent products or members. A list that is not given stays.",
  route: 'PATCH /admin/products/{product}/relations',
  access: { panel: 'products', right: 'edit' },
  input: lists.partial().extend({ product: slug }),
  output: relations,
  before: readRelations,
  async run(context, { product, ...given }) {
    const { db, store, invalidate } = context;
    await db.execute(sql`select pg_advisory_xact_lock(hashtext(${`relations ${store.id}`}))`);
    const listed = await readListed(context, [product, ...Object.values(given).flatMap((list) => list ?? [])]);
    const at = (slug: string): Listed | undefined => listed.find((candidate) => candidate.slug === slug);
    const main = found(at(product));
    for (const kind of relationKinds.filter((kind) => given[kind])) {
      const related = [...new Set(given[kind])].map((slug) => requireRelatable(main, kind, slug, at(slug)));
      await replaceList(db, main.id, kind, related);
    }
    invalidate(`store:${store.id}`);
    return readRelations(context, { product });
  },
});
