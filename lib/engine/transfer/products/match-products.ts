import { listings, products, variants } from '@/lib/engine/catalog/schema';
import type { Findings } from '@/lib/engine/transfer/findings';
import { columnInLanguage } from '@/lib/platform/db/columns';
import type { StoreContext } from '@/lib/platform/operations/define';
import type { ProductDraft } from './drafts';
import { textIn } from './texts';

/** A stored variant, with as much of its product as a row can be recognised by. */
interface Candidate {
  slug: string;
  name: string;
  sku: string | null;
  barcode: string | null;
  isListed: boolean;
  isOnlyVariant: boolean;
}

interface Rule {
  key(traits: { name?: string; sku?: string | null; barcode?: string | null }): string | null | undefined;
  allows?(candidate: Candidate, draft: ProductDraft): boolean;
}

/** Two different SKUs are two products, whatever else they have in common. */
const skusAgree: Rule['allows'] = (candidate, draft) =>
  candidate.isListed && !(candidate.sku && draft.variants[0]?.sku);

const rules: Rule[] = [
  { key: ({ sku, name }) => sku && `${sku}\n${name}`, allows: ({ isListed }) => isListed },
  { key: ({ sku }) => sku },
  {
    key: ({ barcode }) => barcode,
    allows: (candidate, draft) => candidate.isOnlyVariant && skusAgree(candidate, draft),
  },
  { key: ({ name }) => name, allows: (candidate, draft) => !candidate.sku && skusAgree(candidate, draft) },
  { key: ({ name }) => name, allows: skusAgree },
];

/** Gives each row without a slug that of the stored product which it means, or else one that is free. */
export async function matchProducts(
  context: StoreContext,
  drafts: ProductDraft[],
  findings: Findings,
): Promise<ProductDraft[]> {
  const loose = drafts.filter(({ needsMatching }) => needsMatching);
  if (loose.length === 0) return drafts;
  const named = new Set(drafts.flatMap(({ needsMatching, slug }) => (needsMatching ? [] : slug)));
  const candidates = await readCandidates(context);
  const matches = pairOff(
    context.language,
    loose,
    candidates.filter(({ slug }) => !named.has(slug)),
  );
  const fresh = loose.filter((draft) => !matches.has(draft));
  for (const { row, name } of fresh) if (!name) findings.error(row, 'unnamedRow');
  const slugs = freeSlugs(
    fresh.filter(({ name }) => name),
    new Set([...named, ...candidates.map(({ slug }) => slug)]),
  );

  const bySlug = new Map<string, ProductDraft>();
  for (const draft of drafts) {
    const match = matches.get(draft);
    const slug = draft.needsMatching ? (match?.slug ?? slugs.get(draft)) : draft.slug;
    if (!slug) continue;
    // A row speaks for a whole product only where it is the whole product.
    const variants = [...(bySlug.get(slug)?.variants ?? []), ...draft.variants];
    const ofVariants = { row: draft.row, slug, isSlugFromName: false, images: [], variants };
    bySlug.set(slug, match && !match.isOnlyVariant ? ofVariants : { ...draft, slug });
  }
  return [...bySlug.values()];
}

/** Rows that are alike take stored products that are alike in order, which is the order that they were made in. */
function pairOff(language: string, drafts: ProductDraft[], candidates: Candidate[]): Map<ProductDraft, Candidate> {
  const matches = new Map<ProductDraft, Candidate>();
  const free = new Set(candidates);
  for (const { key, allows = () => true } of rules) {
    const waiting = new Map<string, Candidate[]>();
    for (const candidate of free) {
      const own = key(candidate)?.toLowerCase();
      if (own && !waiting.get(own)?.push(candidate)) waiting.set(own, [candidate]);
    }
    for (const draft of drafts) {
      const alike = matches.has(draft)
        ? []
        : waiting.get(key({ ...draft.variants[0], name: textIn(draft.name, language) })?.toLowerCase() ?? '');
      const at = alike?.findIndex((candidate) => allows(candidate, draft)) ?? -1;
      const [match] = at < 0 ? [] : (alike?.splice(at, 1) ?? []);
      if (!match) continue;
      matches.set(draft, match);
      free.delete(match);
    }
  }
  return matches;
}

/** Numbers come last, so that a second “Mug” does not take the slug of “Mug 2”. */
function freeSlugs(drafts: ProductDraft[], taken: Set<string>): Map<ProductDraft, string> {
  const slugs = new Map<ProductDraft, string>();
  const give = (draft: ProductDraft, slug: string): void => {
    slugs.set(draft, slug);
    taken.add(slug);
  };
  for (const draft of drafts) if (!taken.has(draft.slug)) give(draft, draft.slug);
  const lastNumbers = new Map<string, number>();
  for (const draft of drafts.filter((each) => !slugs.has(each))) {
    let number = lastNumbers.get(draft.slug) ?? 2;
    while (taken.has(`${draft.slug}-${number}`)) number += 1;
    lastNumbers.set(draft.slug, number);
    give(draft, `${draft.slug}-${number}`);
  }
  return slugs;
}

/** This store's own come first. Each query reads one table, for the reason that `readStored` gives. */
async function readCandidates({ db, language }: StoreContext): Promise<Candidate[]> {
  const named = await db
    .select({ id: products.id, slug: products.slug, name: columnInLanguage(products.name, language) })
    .from(products);
  const listed = new Set((await db.select({ id: listings.productId }).from(listings)).map(({ id }) => id));
  const codes = new Map<string, Pick<Candidate, 'sku' | 'barcode'>[]>();
  const { productId, sku, barcode } = variants;
  for (const { id, ...own } of await db.select({ id: productId, sku, barcode }).from(variants)) {
    if (!codes.get(id)?.push(own)) codes.set(id, [own]);
  }
  const inOrder = new Intl.Collator('en', { numeric: true });
  return named
    .flatMap(({ id, slug, name }) =>
      (codes.get(id) ?? []).map((own, _at, all) => ({
        ...own,
        slug,
        name,
        isListed: listed.has(id),
        isOnlyVariant: all.length === 1,
      })),
    )
    .sort((a, b) => Number(b.isListed) - Number(a.isListed) || inOrder.compare(a.slug, b.slug));
}
