import { randomUUID } from 'node:crypto';
import { productLimits } from '@/lib/engine/catalog/product-input';
import type { StoredLabel } from '@/lib/engine/catalog/tags/labels';
import { withChanges } from '@/lib/engine/fields/values';
import { holdsImage } from '@/lib/platform/files/images';
import type { StoreContext } from '@/lib/platform/operations/define';
import type { ProductDraft } from './drafts';
import type { Category } from './labels/categories';
import type { Labels } from './labels/labels';
import { type Gallery, mergeImages } from './merge-images';
import { mergeSpecial, type SpecialChange } from './merge-specials';
import { mergeSpecifications, type SpecificationChange } from './merge-specifications';
import { type MergedVariant, mergeVariants } from './merge-variants';
import { instantOf } from './moments';
import { isStoredAlready, type Notes, unlessLacking } from './planning';
import type { StoredProduct } from './stored';
import { textIn, withTexts } from './texts';

/** A draft is planned when it is checked and again when it is written, and keeps the ids that it got first. */
export interface CheckedDraft extends ProductDraft {
  id?: string;
  variantIds?: string[];
}

export interface Planner {
  context: StoreContext;
  labels: Labels;
  notes: Notes;
  mayEditShared: boolean;
  /** Of the batch's picture keys, those whose files this mall has. */
  heldKeys: Set<string>;
}

/** The product's own row, as far as a file can change it. */
export type Details = Pick<
  StoredProduct,
  | 'name'
  | 'description'
  | 'model'
  | 'manufacturerId'
  | 'optionNames'
  | 'shipping'
  | 'taxClass'
  | 'externalUrl'
  | 'buttonText'
  | 'customFields'
>;

/** A product as it will be stored. */
export interface PlannedProduct {
  row: number;
  id: string;
  slug: string;
  stored: StoredProduct | undefined;
  createdAt: Date;
  details: Details;
  changesDetails: boolean;
  published: boolean;
  /** All that the file names, and those of them that the product is not in yet. */
  categories: Category[];
  joined: Category[];
  /** The ids of the categories that it leaves. */
  left: string[];
  /** The one for all of its variants. */
  special: SpecialChange | undefined;
  /** Undefined where they stay as they are. */
  tags: StoredLabel[] | undefined;
  specifications: SpecificationChange[];
  gallery: Gallery;
  variants: MergedVariant[];
}

const MOST_TAGS = 1000;

export async function heldKeysOf(drafts: ProductDraft[]): Promise<Set<string>> {
  const held = new Set(drafts.flatMap(({ images }) => images.flatMap(({ key }) => key ?? [])));
  for (const key of held) if (!(await holdsImage(key))) held.delete(key);
  return held;
}

/** Lays a draft over what is stored. It writes nothing, so a dry run and an import share every decision. */
export function planProduct(
  draft: CheckedDraft,
  stored: StoredProduct | undefined,
  planner: Planner,
): PlannedProduct | undefined {
  if (!isPlaceFree(draft, stored, planner)) return undefined;
  const { row, slug } = draft;
  const { notes } = planner;
  const id = stored?.id ?? draft.id ?? randomUUID();
  const gallery = mergeImages(draft, stored?.images ?? [], planner);
  const { optionNames, variants } = mergeVariants(draft, stored, id, gallery, planner);
  const highest = highestPrice(variants, stored);
  const isPriced = checkPrices(draft, stored, variants, highest, notes);
  const details = { ...mergeDetails(draft, stored, planner), optionNames };
  const lacksAddress = draft.isExternal && !details.externalUrl;
  if (lacksAddress) notes.warn(row, 'noExternalUrl');
  const categories = categoriesNamed(draft, planner);

  const product: PlannedProduct = {
    row,
    id,
    slug,
    stored,
    createdAt: stored?.createdAt ?? creationOf(draft, planner.context),
    details,
    changesDetails: !isStoredAlready(details, stored),
    published: isPriced && !lacksAddress && isPublished(draft, stored),
    categories,
    joined: categories.filter((category) => !stored?.categoryIds.includes(category.id)),
    left: (draft.replaces?.categories ? (stored?.categoryIds ?? []) : []).filter(
      (id) => !categories.some((each) => each.id === id),
    ),
    special: mergeSpecial(draft, { id: null, productId: id, price: highest }, stored?.specials ?? [], planner),
    tags: changedTags(draft, stored?.tagIds ?? [], planner),
    specifications: mergeSpecifications(draft, stored?.specifications ?? [], planner),
    gallery,
    variants,
  };
  if (stored?.reachesSiblings && !planner.mayEditShared && changesShared(product)) {
    notes.error(variants[0]?.row ?? row, 'sharedFields', { slug });
  }
  return product;
}

/** Whether it changes more than this store's own prices, specials, categories and status. */
function changesShared({ changesDetails, gallery, tags, specifications, variants }: PlannedProduct): boolean {
  return (
    changesDetails ||
    gallery.isChanged ||
    !!tags ||
    specifications.length > 0 ||
    variants.some((each) => each.changesFields)
  );
}

export function changesAnything(product: PlannedProduct): boolean {
  return (
    changesShared(product) ||
    product.published !== product.stored?.published ||
    product.joined.length + product.left.length > 0 ||
    product.variants.some(({ changesPrice }) => changesPrice) ||
    specialsOf(product).some(({ special, removed }) => special || removed.length > 0)
  );
}

export const specialsOf = ({ special, variants }: PlannedProduct): SpecialChange[] =>
  [special, ...variants.map((variant) => variant.special)].filter((change) => change !== undefined);

/** False when a missing price makes the product a draft. */
function checkPrices(
  draft: ProductDraft,
  stored: StoredProduct | undefined,
  variants: MergedVariant[],
  highest: number | null,
  notes: Notes,
): boolean {
  // A group has no price of its own.
  if (draft.relations?.members?.length) return true;
  const unpriced = variants.filter(({ price }) => price === null);
  if (draft.mayLackPrices && (highest !== null || stored?.published || !isPublished(draft, stored))) {
    for (const { row } of unpriced.filter((variant) => !variant.stored)) notes.warnOnce(row, 'notForSale');
    return true;
  }
  for (const { row } of unpriced) notes.warn(row, 'noPrice');
  return unpriced.length === 0 && (!draft.mayLackPrices || highest !== null);
}

function highestPrice(variants: MergedVariant[], stored: StoredProduct | undefined): number | null {
  const prices = [...variants, ...(stored?.variants.flatMap(({ listed }) => listed ?? []) ?? [])];
  return prices.reduce<number | null>((most, { price }) => (price === null ? most : Math.max(most ?? 0, price)), null);
}

function isPlaceFree(draft: ProductDraft, stored: StoredProduct | undefined, { context, notes }: Planner): boolean {
  const { row, slug } = draft;
  const name = textIn(draft.name, context.language);
  if (!stored && draft.isStockCount) {
    notes.error(row, 'countOfUnknownProduct', { slug });
    return false;
  }
  if (!stored) {
    if (!name) notes.error(row, draft.needsMatching ? 'unnamedRow' : 'noTitle', { slug });
    return true;
  }
  if (stored.published === undefined) {
    notes.error(row, 'notListedHere', { slug });
    return false;
  }
  const other = textIn(stored.name, context.language);
  if (draft.isSlugFromName && other.toLowerCase() !== name.toLowerCase()) {
    notes.error(row, 'slugOfOtherProduct', { slug, other });
  }
  return true;
}

function isPublished({ published, isUnfinished }: ProductDraft, stored: StoredProduct | undefined): boolean {
  const before = stored?.published ?? !isUnfinished;
  return isUnfinished ? before && published !== false : (published ?? before);
}

function creationOf({ createdAt }: ProductDraft, { now, store }: StoreContext): Date {
  const given = createdAt && instantOf(createdAt, store.timeZone, 'start');
  return given && given < now ? given : now;
}

function mergeDetails(
  draft: ProductDraft,
  stored: Details | undefined,
  { context, labels }: Planner,
): Omit<Details, 'optionNames'> {
  const { manufacturer, row } = draft;
  const manufacturerId = manufacturer ? labels.manufacturers.named(manufacturer, row).id : manufacturer;
  return {
    name: withTexts(stored?.name, context.language, draft.name),
    description: withTexts(stored?.description, context.language, draft.description),
    model: unlessLacking(draft.model === undefined && draft.name ? draft.sku : draft.model, stored?.model),
    manufacturerId: unlessLacking(manufacturerId, stored?.manufacturerId) || null,
    externalUrl: draft.isExternal === false ? null : unlessLacking(draft.externalUrl, stored?.externalUrl),
    buttonText: withTexts(stored?.buttonText, context.language, draft.buttonText),
    customFields: withChanges(stored?.customFields, draft.customFields),
    ...mergeTerms(draft, stored),
  };
}

type Terms = Pick<Details, 'shipping' | 'taxClass'>;

/** Where a file says only yes or no, its yes keeps free shipping and a reduced rate. */
function mergeTerms(draft: ProductDraft, stored: Terms | undefined): Terms {
  let { shipping = 'charged', taxClass = 'standard' } = stored ?? {};
  if (draft.needsShipping === false) shipping = 'none';
  if (draft.needsShipping && shipping === 'none') shipping = 'charged';
  if (draft.isTaxed === false) taxClass = 'zero';
  if (draft.isTaxed && taxClass === 'zero') taxClass = 'standard';
  return { shipping: draft.shipping ?? shipping, taxClass: draft.taxClass ?? taxClass };
}

function categoriesNamed(draft: ProductDraft, { labels: { categories: tree }, notes }: Planner): Category[] {
  const { row, categories = [], categoryIds = [], arePathsFromTop = false } = draft;
  const named = new Set([
    ...categories.map((path) => tree.along(path, arePathsFromTop, row, notes)),
    ...categoryIds.map((id) => tree.get(id)),
  ]);
  if (named.size > productLimits.categories)
    notes.error(row, 'tooManyCategories', { maximum: productLimits.categories });
  return [...named].filter((category) => category !== undefined);
}

function changedTags(
  { row, tags }: ProductDraft,
  storedIds: string[],
  { labels, notes }: Planner,
): StoredLabel[] | undefined {
  if (!tags) return undefined;
  if (tags.length > MOST_TAGS) return void notes.error(row, 'tooManyTags', { maximum: MOST_TAGS });
  const named = labels.tags.named(tags, row, notes);
  return named.length === storedIds.length && named.every(({ id }) => storedIds.includes(id)) ? undefined : named;
}
