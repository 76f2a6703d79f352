import { randomUUID } from 'node:crypto';
import { productLimits } from '@/lib/engine/catalog/product-input';
import type { Findings } from '@/lib/engine/transfer/findings';
import { inLanguage, type Localized } from '@/lib/platform/i18n/localized';
import { type ImageDraft, keyOf, type ProductDraft } from './drafts';
import { type MergedVariant, mergeVariants } from './merge-variants';
import { categoryFinder, type PlannedCategory } from './plan-categories';
import type { Stored, StoredImage, StoredProduct } from './stored';
import { textIn, withTexts } from './texts';

type PlannedImage = Pick<StoredImage, 'key' | 'sourceUrl' | 'alt'>;

type Terms = Pick<StoredProduct, 'shipping' | 'taxClass'>;

/** A product as it will be stored. */
export interface PlannedProduct extends Terms {
  id: string;
  slug: string;
  stored: StoredProduct | undefined;
  name: Localized;
  description: Localized;
  optionNames: Localized[];
  /** By name; undefined keeps the stored one. */
  manufacturer: string | null | undefined;
  model: string | null;
  published: boolean;
  /** Paths, outermost first. */
  categories: PlannedCategory[][];
  variants: MergedVariant[];
  /** The whole gallery; undefined keeps the stored one. */
  images: PlannedImage[] | undefined;
}

/** Lays the file over what is stored. It writes nothing, so a dry run and an import share every decision. */
export function planProducts(
  drafts: ProductDraft[],
  { bySlug, categories }: Stored,
  language: string,
  findings: Findings,
): PlannedProduct[] {
  const categoriesAlong = categoryFinder(categories, language, findings);
  return drafts.flatMap((draft) => {
    const { row, slug } = draft;
    const stored = bySlug.get(slug);
    if (stored && stored.published === undefined) {
      findings.error(row, 'notListedHere', { slug });
      return [];
    }
    if (!stored && !draft.name) findings.error(row, 'noTitle', { slug });
    const other = inLanguage(stored?.name ?? {}, language);
    if (stored && draft.isSlugFromName && keyOf([other]) !== keyOf([textIn(draft.name, language)])) {
      findings.error(row, 'slugOfOtherProduct', { slug, other });
    }

    const { optionNames, variants } = mergeVariants(draft, stored, language, findings);
    const unpriced = variants.filter(({ price }) => price === null);
    for (const variant of unpriced) findings.warn(variant.row, 'noPrice');
    const images = draft.images.length > 0 ? mergeImages(draft.images, stored?.images ?? [], language) : undefined;
    if (images && images.length > productLimits.images) {
      findings.error(row, 'tooManyImages', { maximum: productLimits.images });
    }

    return {
      id: stored?.id ?? randomUUID(),
      slug,
      stored,
      name: withTexts(stored?.name, language, draft.name),
      description: withTexts(stored?.description, language, draft.description),
      optionNames,
      manufacturer: draft.manufacturer,
      model: draft.model === undefined ? (stored?.model ?? null) : draft.model,
      ...mergeTerms(draft, stored),
      published: unpriced.length === 0 && (draft.published ?? stored?.published ?? true),
      categories: (draft.categories ?? []).map((path) =>
        categoriesAlong(
          path.map((name) => textIn(name, language)),
          row,
        ),
      ),
      variants,
      images,
    };
  });
}

/** A file says only yes or no, so its yes keeps free shipping and a reduced rate. */
function mergeTerms({ needsShipping, isTaxed }: ProductDraft, stored: Terms | undefined): Terms {
  const { shipping = 'charged', taxClass = 'standard' } = stored ?? {};
  const terms = { shipping, taxClass };
  if (needsShipping === false) terms.shipping = 'none';
  if (needsShipping && shipping === 'none') terms.shipping = 'charged';
  if (isTaxed === false) terms.taxClass = 'zero';
  if (isTaxed && taxClass === 'zero') terms.taxClass = 'standard';
  return terms;
}

/** Uploaded pictures stay, and stay first. The file's addresses replace the stored addresses. */
function mergeImages(drafts: ImageDraft[], stored: StoredImage[], language: string): PlannedImage[] {
  const storedByUrl = new Map(stored.map((image) => [image.sourceUrl, image]));
  const urls = new Set<string | null>(drafts.map(({ url }) => url ?? null));
  return [
    ...stored.filter(({ key, sourceUrl }) => key && !urls.has(sourceUrl)),
    ...drafts.map(({ url = null, alt }) => {
      const same = storedByUrl.get(url);
      return { key: same?.key ?? null, sourceUrl: url, alt: withTexts(same?.alt, language, alt) };
    }),
  ];
}
