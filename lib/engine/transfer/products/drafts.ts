/**
 * What a format's reader makes of a file, whatever the format. In every field, undefined leaves what is stored alone
 * and null clears it.
 */
export interface ProductDraft {
  /** The product's first row. */
  row: number;
  slug: string;
  /** The file gave no slug, so a stored product that has this one may be another product. */
  isSlugFromName: boolean;
  /** One row that is known by its codes or its name. Its `slug` is only a wish until `matchProducts` has seen it. */
  needsMatching?: boolean;
  name?: string;
  /** HTML that has been through `cleanRichText`. */
  description?: string;
  manufacturer?: string | null;
  model?: string | null;
  /** Paths of names, outermost first. The product joins the end of each, and stays in its other categories. */
  categories?: string[][];
  published?: boolean;
  needsShipping?: boolean;
  isTaxed?: boolean;
  optionNames?: string[];
  variants: VariantDraft[];
  /** In order. None leaves the stored ones alone. */
  images: ImageDraft[];
}

export interface VariantDraft {
  row: number;
  /** One for each of the product's `optionNames`. */
  optionValues: string[];
  sku?: string | null;
  barcode?: string | null;
  /** Null is a blank cell, which never takes a stored price away. */
  price?: number | null;
  listPrice?: number | null;
  /** Null is not tracked. `uncounted` is tracked, by a file that does not say how many there are. */
  stock?: number | 'uncounted' | null;
  weightGrams?: number | null;
  /** The address of one of the product's `images`. */
  image?: string;
}

export interface ImageDraft {
  url: string;
  alt?: string;
}

/** Options and their values are the same whatever their case. */
export function keyOf(texts: string[]): string {
  return JSON.stringify(texts.map((text) => text.toLowerCase()));
}
