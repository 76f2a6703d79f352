import { setImmediate } from 'node:timers/promises';
import { type Candidate, type CandidateProduct, fingerprintOf } from './candidates';
import type { ProductDraft } from './drafts';
import { fingerprint } from './fingerprint';
import { textIn } from './texts';

/** What is kept of a draft that has no slug, until it is matched. Its texts are fingerprints. */
export interface Seeker {
  /** For a slug. */
  wish: string;
  name: string | undefined;
  /** The product's own SKU. */
  model: string | undefined;
  barcode: string | undefined;
  skus: string[];
  isWhole: boolean;
  match: CandidateProduct | undefined;
}

/** Otherwise it is one row, which may mean one of a product's variants. */
export function isWholeProduct({ optionNames, variants }: ProductDraft): boolean {
  return Boolean(optionNames?.length) || variants.length !== 1;
}

export function seekerOf(draft: ProductDraft, language: string): Seeker {
  const { slug, name = draft.nameIfNew, sku, variants } = draft;
  const isWhole = isWholeProduct(draft);
  const skus = [sku, ...variants.map((variant) => variant.sku)].filter((each): each is string => Boolean(each));
  return {
    wish: fingerprint(slug),
    name: fingerprintOf(textIn(name, language)),
    model: fingerprintOf(sku),
    barcode: isWhole ? undefined : fingerprintOf(variants[0]?.barcode),
    skus: skus.map(fingerprint),
    isWhole,
    match: undefined,
  };
}

type Key = string | false | undefined;

/** Who may pair is part of the keys, so that no seeker has to pass over candidates. */
interface Rule {
  offers(candidate: Candidate): Key;
  seeks(seeker: Seeker): Key[];
  /** So that the row is told why it cannot have that SKU. */
  takesUnlisted?: boolean;
}

const isOnlyVariant = ({ product }: Candidate): boolean => product.variants === 1;

/** Two different SKUs are two products, whatever else they have in common. */
const rules: Rule[] = [
  { offers: ({ sku, product }) => sku && sku + product.name, seeks: ({ skus, name }) => skus.map((sku) => sku + name) },
  { offers: ({ product }) => product.model, seeks: ({ model }) => [model] },
  { offers: ({ sku }) => sku, seeks: ({ skus }) => skus, takesUnlisted: true },
  { offers: (each) => isOnlyVariant(each) && !each.sku && each.barcode, seeks: ({ barcode }) => [barcode] },
  { offers: (each) => isOnlyVariant(each) && each.barcode, seeks: ({ skus, barcode }) => [!skus[0] && barcode] },
  { offers: ({ sku, product }) => !sku && product.name, seeks: ({ model, name }) => [!model && name] },
  { offers: ({ sku, product }) => !sku && !product.model && product.name, seeks: ({ name }) => [name] },
  { offers: ({ product }) => product.name, seeks: ({ skus, name }) => [!skus[0] && name] },
];

/** Gives seekers their `match`. Those that are alike take stored products that are alike in order. */
export async function matchProducts(seekers: Seeker[], candidates: Candidate[]): Promise<void> {
  for (const rule of rules) {
    for (const isWhole of [true, false]) {
      const open = seekers.filter((seeker) => !seeker.match && seeker.isWhole === isWhole);
      if (open.length > 0) pairOff(open, candidates, rule, isWhole);
      await setImmediate();
    }
  }
}

function pairOff(seekers: Seeker[], candidates: Candidate[], rule: Rule, isWhole: boolean): void {
  const isFree = ({ isTaken, product }: Candidate): boolean =>
    !isTaken && (isWhole ? !product.taken : product.taken !== 'whole');
  const firsts = new Map<Key, Candidate | undefined>();
  for (const candidate of candidates.toReversed()) {
    const key = isFree(candidate) && (candidate.product.isListed || rule.takesUnlisted) && rule.offers(candidate);
    if (!key) continue;
    candidate.next = firsts.get(key);
    firsts.set(key, candidate);
  }
  if (firsts.size === 0) return;

  function take(key: Key): CandidateProduct | undefined {
    let candidate = firsts.get(key);
    if (!candidate) return undefined;
    while (candidate && !isFree(candidate)) candidate = candidate.next;
    firsts.set(key, candidate?.next);
    if (!candidate) return undefined;
    candidate.isTaken = true;
    candidate.product.taken = isWhole ? 'whole' : 'variants';
    return candidate.product;
  }
  for (const seeker of seekers) for (const key of rule.seeks(seeker)) seeker.match ??= take(key);
}
