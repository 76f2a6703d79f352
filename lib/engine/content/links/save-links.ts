import { eq, type SQL } from 'drizzle-orm';
import { z } from 'zod';
import { categories, listings, products } from '@/lib/engine/catalog/schema';
import { pages } from '@/lib/engine/content/pages/schema';
import { isAnyOf } from '@/lib/platform/db/columns';
import type { Db } from '@/lib/platform/db/handles';
import { type Localized, withText } from '@/lib/platform/i18n/localized';
import type { StoreContext } from '@/lib/platform/operations/define';
import { id, text } from '@/lib/platform/operations/fields';
import { type FieldIssue, MOST_ISSUES, Problem } from '@/lib/platform/operations/problem';
import { builtIns, type LinkKind, linkKinds, standardHeadings } from './kinds';
import { links } from './schema';

export const linkFields = z.object({
  id: id.optional().describe('Of the link that this one replaces, whose translations it then keeps'),
  kind: z.enum(linkKinds),
  target: text(2000).default('').describe("A slug, a built-in page's name, or an https, http, mailto or tel address"),
  label: text(60).default('').describe("Blank for the target's own name"),
});

type LinkRow = typeof links.$inferInsert;
type Target = Pick<LinkRow, 'address' | 'categoryId' | 'pageId' | 'productId'>;
type IdsBySlug = Record<'category' | 'page' | 'product', Map<string, string>>;

export interface PlacedLink {
  link: z.output<typeof linkFields>;
  place: Pick<LinkRow, 'menu' | 'sectionId' | 'bannerId' | 'position' | 'innerPosition'>;
  /** Its path in the input, for errors. */
  field: string;
}

const SAFE_ADDRESS = /^(https?:\/\/[^/]|mailto:.|tel:.)/i;

export const isSafeAddress = (address: string): boolean => SAFE_ADDRESS.test(address) && URL.canParse(address);

/** Those that this store lists, drafts too. */
export async function productIdsBySlug(db: Db, slugs: string[]): Promise<Map<string, string>> {
  const rows = await db
    .select({ slug: products.slug, id: products.id })
    .from(listings)
    .innerJoin(products, eq(products.id, listings.productId))
    .where(isAnyOf(products.slug, slugs));
  return new Map(rows.map(({ slug, id }) => [slug, id]));
}

async function readIds(db: Db, placed: PlacedLink[]): Promise<IdsBySlug> {
  const slugsOf = (kind: LinkKind): string[] => placed.flatMap(({ link }) => (link.kind === kind ? link.target : []));
  const idsIn = async (table: typeof categories | typeof pages, slugs: string[]): Promise<Map<string, string>> => {
    const rows = await db.select({ slug: table.slug, id: table.id }).from(table).where(isAnyOf(table.slug, slugs));
    return new Map(rows.map(({ slug, id }) => [slug, id]));
  };
  return {
    category: await idsIn(categories, slugsOf('category')),
    page: await idsIn(pages, slugsOf('page')),
    product: await productIdsBySlug(db, slugsOf('product')),
  };
}

/** Undefined for a target that is not there, or is not safe. */
function targetOf({ kind, target }: PlacedLink['link'], ids: IdsBySlug): Target | undefined {
  switch (kind) {
    case 'category':
    case 'page':
    case 'product':
      return ids[kind].has(target) ? { [`${kind}Id`]: ids[kind].get(target) } : undefined;
    case 'built-in':
      return builtIns.some((name) => name === target) ? { address: target } : undefined;
    case 'url':
      return isSafeAddress(target) ? { address: new URL(target).href } : undefined;
    case 'heading':
      return { address: standardHeadings.find((name) => name === target) };
    default:
      return {};
  }
}

function issuesOf({ link: { kind, target, label }, field }: PlacedLink, resolved: Target | undefined): FieldIssue[] {
  const issues: FieldIssue[] = [];
  const unknown = kind === 'url' ? 'safeAddress' : 'unknownTarget';
  if (!resolved) issues.push({ field: `${field}.target`, key: target ? unknown : 'required' });
  const hasNoName = kind === 'url' || (kind === 'heading' && !resolved?.address);
  if (hasNoName && !label) issues.push({ field: `${field}.label`, key: 'required' });
  return issues;
}

/** Puts these links in the place of those that `where` finds. */
export async function replaceLinks({ db, language }: StoreContext, where: SQL, placed: PlacedLink[]): Promise<void> {
  const ids = await readIds(db, placed);
  const issues = placed.flatMap((one) => issuesOf(one, targetOf(one.link, ids))).slice(0, MOST_ISSUES);
  if (issues.length > 0) throw new Problem('invalid_input', { issues });

  const before = await db.delete(links).where(where).returning();
  const labels = new Map<string | undefined, Localized>(before.map(({ id, label }) => [id, label]));
  const rows = placed.map(({ link, place }): LinkRow => {
    const label = link.label ? withText(labels.get(link.id), language, link.label) : {};
    return {
      ...place,
      ...targetOf(link, ids),
      id: labels.delete(link.id) ? link.id : undefined,
      kind: link.kind,
      label,
    };
  });
  if (rows.length > 0) await db.insert(links).values(rows);
}
