import { productLimits } from '@/lib/engine/catalog/product-input';
import type { ProductDraft } from './drafts';
import type { Planner } from './plan-products';
import { isStoredAlready } from './planning';
import type { StoredImage } from './stored';
import { withTexts } from './texts';

export type Picture = Pick<StoredImage, 'key' | 'sourceUrl' | 'alt'>;

export interface Gallery {
  /** All of the product's, in order. */
  pictures: Picture[];
  isChanged: boolean;
  /** What becomes of each that the file names. */
  outcomes: ('created' | 'changed' | 'unchanged')[];
  /** By each address and key that stands for it. */
  byName: Map<string | null | undefined, Picture>;
}

/**
 * Uploaded pictures stay, and stay first. One that came by an address stays, fetched or not, while the file names
 * that address. A list that `replaces` the pictures is all that there is.
 */
export function mergeImages(draft: ProductDraft, stored: StoredImage[], planner: Planner): Gallery {
  const { context, notes, heldKeys } = planner;
  const byName: Gallery['byName'] = new Map();
  const remember = (picture: Picture, ...names: (string | null | undefined)[]): void => {
    for (const name of [picture.key, picture.sourceUrl, ...names]) if (name) byName.set(name, picture);
  };
  for (const image of stored) remember(image);

  /** Each with what it was. */
  const named = new Map<Picture, Picture | undefined>();
  const replaced = new Map<Picture | undefined, Picture>();
  for (const [at, { url, key, alt }] of draft.images.entries()) {
    const heldKey = key && heldKeys.has(key) ? key : undefined;
    // A product may show one picture twice.
    const inPlace = draft.replaces?.images && key && stored[at]?.key === key ? stored[at] : undefined;
    const same = inPlace ?? (heldKey ? byName.get(heldKey) : (byName.get(key) ?? byName.get(url)));
    if (same && named.has(same)) continue;
    if (!same && !heldKey && !url) {
      notes.warnOnce(draft.row, 'unknownPictureKey');
      continue;
    }
    const source = same ?? { key: heldKey ?? null, sourceUrl: heldKey ? null : (url ?? null) };
    const picture = { key: source.key, sourceUrl: source.sourceUrl, alt: withTexts(same?.alt, context.language, alt) };
    named.set(picture, same);
    replaced.set(same, picture);
    remember(picture, url, key);
  }

  const isWhole = draft.replaces?.images;
  const pictures =
    draft.keepsImages || (named.size === 0 && !isWhole)
      ? [
          ...stored.map((image) => replaced.get(image) ?? image),
          ...[...named.keys()].filter((each) => !named.get(each)),
        ]
      : [...stored.filter((image) => !isWhole && !image.sourceUrl && !replaced.has(image)), ...named.keys()];
  if (pictures.length > productLimits.images)
    notes.error(draft.row, 'tooManyImages', { maximum: productLimits.images });
  return {
    pictures,
    byName,
    isChanged: pictures.length !== stored.length || pictures.some((each, at) => !isStoredAlready(each, stored[at])),
    outcomes: [...named].map(([after, before]) =>
      before ? (isStoredAlready(after, before) ? 'unchanged' : 'changed') : 'created',
    ),
  };
}

/** A variant may name one picture by its key or by its address, and keeps whichever it has. */
export function variantImageAfter(
  named: string | null | undefined,
  stored: string | null,
  gallery: Gallery,
): string | null {
  if (named === null) return null;
  const picture = gallery.byName.get(named);
  if (!picture || (stored && (stored === picture.key || stored === picture.sourceUrl))) return stored;
  return picture.sourceUrl ?? picture.key;
}
