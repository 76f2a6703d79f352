import type { StaffProduct } from '@/lib/engine/catalog/product-views';
import { namedChoices, type VariantDraft, variantFields } from './variant-draft';

export type DraftPicture = StaffProduct['images'][number] & { place: string };

/** The parts of the editor that plain inputs cannot hold. */
export interface ProductDraft extends VariantDraft {
  description: string;
  pictures: DraftPicture[];
}

/** What a variant knows its picture by. */
export const referenceTo = ({ key, sourceUrl }: DraftPicture): string => key ?? sourceUrl ?? '';

/** A variant whose picture has been removed is left without one. */
export function withPictures(draft: ProductDraft, pictures: DraftPicture[]): ProductDraft {
  const kept = new Set(['', ...pictures.map(referenceTo)]);
  const variants = draft.variants.map((variant) =>
    kept.has(variant.typed.image) ? variant : { ...variant, typed: { ...variant.typed, image: '' } },
  );
  return { ...draft, pictures, variants };
}

/**
 * Adds to the form's data only what differs from the product as it was opened. So a stock that was not touched cannot
 * undo a sale made meanwhile, and a description that was not edited keeps what the editor cannot show.
 * Returns the keys of the variants in the order sent.
 */
export function appendChanges(data: FormData, opened: ProductDraft, draft: ProductDraft): string[] {
  if (draft.description !== opened.description) data.set('description', draft.description);
  if (JSON.stringify(draft.pictures) !== JSON.stringify(opened.pictures)) {
    data.set('imageCount', String(draft.pictures.length));
    draft.pictures.forEach(({ key, sourceUrl, alt }, at) => {
      for (const [field, value] of Object.entries({ key, sourceUrl, alt }))
        data.set(`images.${at}.${field}`, value ?? '');
    });
  }
  for (const id of removedVariants(opened, draft)) data.append('removeVariants', id);
  const namesOf = ({ options }: ProductDraft): string[] => options.map(({ name }) => name.trim());
  if (JSON.stringify(namesOf(draft)) !== JSON.stringify(namesOf(opened))) {
    for (const name of namesOf(draft).filter(Boolean)) data.append('optionOrder', name);
  }
  return appendVariants(data, opened, draft);
}

/** Plain inputs are always sent, so those that still hold what the product was opened with are named instead. */
export function markUntouched(data: FormData, product: StaffProduct, custom: [name: string, text: string][]): void {
  const opened: Record<string, string[]> = {
    ...Object.fromEntries(custom.map(([name, text]) => [name, [text]])),
    name: [product.name],
    slug: [product.slug],
    model: [product.model ?? ''],
    manufacturer: [product.manufacturer ?? ''],
    taxClass: [product.taxClass],
    shipping: [product.shipping],
    externalUrl: [product.externalUrl ?? ''],
    buttonText: [product.buttonText],
    published: product.published ? ['on'] : [],
    categories: product.categories,
  };
  for (const [field, values] of Object.entries(opened)) {
    const sent = data.getAll(field);
    if (sent.length === values.length && values.every((value) => sent.includes(value))) data.append('untouched', field);
  }
}

export function removedVariants(opened: VariantDraft, draft: VariantDraft): string[] {
  const kept = new Set(draft.variants.map(({ id }) => id));
  return opened.variants.flatMap(({ id }) => (id && !kept.has(id) ? id : []));
}

function appendVariants(data: FormData, opened: VariantDraft, draft: VariantDraft): string[] {
  const saved = new Map(opened.variants.filter(({ id }) => id).map((variant) => [variant.key, variant]));
  const sent: string[] = [];
  for (const variant of draft.variants) {
    const before = saved.get(variant.key);
    const choices = namedChoices(draft.options, variant);
    const hasNewOptions = !before || JSON.stringify(choices) !== JSON.stringify(namedChoices(opened.options, before));
    const changed = variantFields.filter((field) => variant.typed[field].trim() !== (before?.typed[field] ?? ''));
    if (!hasNewOptions && changed.length === 0) continue;

    const path = `variants.${sent.length}`;
    sent.push(variant.key);
    data.append('variantIds', variant.id ?? '');
    for (const field of changed) data.set(`${path}.${field}`, variant.typed[field]);
    // So that the stock changes by as much as was typed, whatever has been sold since.
    if (before && changed.includes('stock')) data.set(`${path}.stockWas`, before.typed.stock);
    if (hasNewOptions) data.set(`${path}.options`, JSON.stringify(Object.fromEntries(choices)));
  }
  return sent;
}

/** `variants.0.price` becomes `{key}.price`, so that an error stays with its row when rows come and go. */
export function byVariantKey(errors: Record<string, string>, sent: string[]): Record<string, string> {
  const rename = (field: string): string =>
    field.replace(/^variants\.(\d+)(?=\.)/, (path, at) => sent[Number(at)] ?? path);
  return Object.fromEntries(Object.entries(errors).map(([field, message]) => [rename(field), message]));
}
