import type { RelationKind } from '@/lib/engine/catalog/relations/schema';
import type { shippingKinds } from '@/lib/engine/catalog/schema';
import type { CustomChanges } from '@/lib/engine/fields/values';
import type { Localized } from '@/lib/platform/i18n/localized';

/** A string is in the import's language. Texts by language set those languages, and keep the others. */
export type Text = string | Localized;

/** A category or a tag, by its name. A `slug` tells namesakes apart, and is the address of one that has to be made. */
export interface LabelDraft {
  name: Localized;
  slug?: string;
}

/** An instant, or a day (`2026-03-01`) or a time (`2026-03-01T09:30:00`) in the store's time zone. */
export type Moment = Date | string;

/**
 * What a format's reader makes of a file, whatever the format. In every field, undefined leaves what is stored alone
 * and null clears it.
 */
export interface ProductDraft {
  /** The product's first row. */
  row: number;
  /** Its rows besides that one and its variants', such as those of further pictures. */
  otherRows?: number[];
  /** The file's own name for it, by which relations name it and `importProducts` says what it became. */
  key?: string;
  slug: string;
  /** The file gave no slug, so a stored product that has this one may be another product. */
  isSlugFromName: boolean;
  /**
   * It is known by its codes or its name, and `slug` is only a wish for a new product. With `optionNames`, any of its
   * variants' SKUs finds it. Without, a SKU of one of several stored variants changes that variant and nothing else.
   */
  needsMatching?: boolean;
  /** It counts stored variants: it adds none, and a count of 0 does not make one tracked. */
  isStockCount?: boolean;
  /** The SKU of a product whose variants have their own, or none. It is matched as the model, and stored so beside a `name`. */
  sku?: string;
  name?: Text;
  /** With `needsMatching`, where the file has no names: it names a new product, and renames no stored one. */
  nameIfNew?: string;
  /** HTML that has been through `cleanRichText`. */
  description?: Text;
  /** By name. */
  manufacturer?: string | null;
  model?: string | null;
  /** Paths of names, outermost first. The product joins the end of each, and stays in its other categories. */
  categories?: (Text | LabelDraft)[][];
  /** Otherwise a path's first name may be anywhere in the tree. */
  arePathsFromTop?: boolean;
  /** Further categories to join, as `importCategories` gave them. */
  categoryIds?: string[];
  published?: boolean;
  /** It needs setting up before it can be sold: a new one is a draft, and a stored one is never published. */
  isUnfinished?: boolean;
  /** A variant without a price is meant to have none, and makes no draft of a product that has something to sell. */
  mayLackPrices?: boolean;
  /** For a file that says only yes or no. `shipping` comes first. */
  needsShipping?: boolean;
  shipping?: (typeof shippingKinds)[number];
  /** For a file that says only yes or no. `taxClass` comes first. */
  isTaxed?: boolean;
  /** A class's code. The format sees to it that the class exists. */
  taxClass?: string;
  /** An http or https address at which it is bought. Null sells it here. */
  externalUrl?: string | null;
  buttonText?: Text;
  /** Each is of its field's type. */
  customFields?: CustomChanges;
  /** For a file that says its type. Yes makes a draft of one without an address, and no takes the address away. */
  isExternal?: boolean;
  /** Taken for a new product only. */
  createdAt?: Moment;
  optionNames?: Text[];
  variants: VariantDraft[];
  /** In order. None leaves the stored ones alone. */
  images: ImageDraft[];
  /** The file names only some of its pictures, such as its variants', so the stored ones all stay. */
  keepsImages?: boolean;
  /** By name. They replace the product's tags. */
  tags?: (Text | LabelDraft)[];
  /** The product keeps its values of other attributes. */
  specifications?: SpecificationDraft[];
  /** The lists that the file gives whole, so that the product loses what they leave out. */
  replaces?: Record<'categories' | 'images' | 'specifications', boolean>;
  /** One for all of its variants. It takes the place of the running or next such special, and null removes them. */
  special?: SpecialDraft | null;
  /** Each list replaces the product's relations of that kind. */
  relations?: Partial<Record<RelationKind, ProductReference[]>>;
}

export interface VariantDraft {
  row: number;
  /** The file's own name for it, unique in the file, by which `importProducts` says what it became. */
  key?: string;
  /** One for each of the product's `optionNames`. */
  optionValues: Text[];
  sku?: string | null;
  barcode?: string | null;
  /** Null is a blank cell, which never takes a stored price away. */
  price?: number | null;
  listPrice?: number | null;
  /** It takes the place of the variant's running or next special. Null removes all that have not ended. */
  special?: SpecialDraft | null;
  /** Null is not tracked. `uncounted` is tracked, by a file that does not say how many there are. */
  stock?: number | 'uncounted' | null;
  reorderLevel?: number | null;
  weightGrams?: number | null;
  /** The `url` or the `key` of one of the product's `images`. */
  image?: string | null;
}

/** A price that lowers nothing, or a period that ends before it starts, is left out with a warning. */
export interface SpecialDraft {
  /** This or `percentOff`. */
  price?: number;
  percentOff?: string;
  /** A day means its start. With null the special has begun, and without either a stored one keeps its start. */
  startsAt?: Moment | null;
  /** A day means its end. With null it has none, and without either a stored one keeps its end. */
  endsAt?: Moment | null;
}

/** It has a `url`, a `key` or both. */
export interface ImageDraft {
  /** An http or https address, or the name or path of a file in a zip. */
  url?: string;
  /** Of a picture that this mall may hold. Where it does not, `url` serves. */
  key?: string;
  alt?: Text;
}

/** An attribute that is missing is made, as text. A stored one may take a number, or yes or no. */
export interface SpecificationDraft {
  name: Text;
  /** The attribute's code, which tells namesakes apart. */
  slug?: string;
  value: Text | null;
}

/** A product of the file or of the store. A key may be a variant's. One that names nothing is a warning. */
export type ProductReference = { key: string } | { sku: string } | { slug: string };

/** For `importCategories`. It is matched by its slug if it has one, else by its name inside its parent. */
export interface CategoryDraft {
  row: number;
  key: string;
  /** Of another draft, before or after this one. */
  parentKey?: string;
  slug?: string;
  name: Text;
  /** Plain text. */
  description?: Text;
  position?: number;
  /** The name or path of a file in the import's zip. */
  picture?: string;
}

/** For `importManufacturers`. Products name it by its `name`. */
export interface ManufacturerDraft {
  row: number;
  name: string;
  /** Plain text. */
  description?: Text;
  website?: string | null;
  /** The name or path of a file in the import's zip. */
  logo?: string;
}

/** What the drafts that have a `key` became, or would become in a dry run. Skipped ones are missing. */
export interface ImportedProducts {
  products: Map<string, { id: string; slug: string }>;
  /** Ids. */
  variants: Map<string, string>;
}

export function rowsOf({ row, variants, otherRows = [] }: ProductDraft): number[] {
  return [row, ...variants.map((variant) => variant.row), ...otherRows];
}

/** Options and their values are the same whatever their case. */
export function keyOf(texts: string[]): string {
  return JSON.stringify(texts.map((text) => text.toLowerCase()));
}
