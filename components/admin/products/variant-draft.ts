import type { StaffProduct } from '@/lib/engine/catalog/product-views';
import { toTypedAmount } from '@/lib/platform/money/amounts';

export const variantTextFields = [
  'price',
  'listPrice',
  'stock',
  'reorderLevel',
  'sku',
  'barcode',
  'weightGrams',
] as const;
export const variantFields = [...variantTextFields, 'image'] as const;
export type VariantField = (typeof variantFields)[number];

export interface DraftOption {
  key: string;
  name: string;
  values: { key: string; text: string }[];
}

export interface DraftVariant {
  key: string;
  /** Missing until it is saved. */
  id?: string;
  /** It has no stock of its own. */
  isBundle?: boolean;
  /** A value's key for each option's key. Keys outlast a renaming, and so the variant does too. */
  choices: Record<string, string>;
  typed: Record<VariantField, string>;
}

/** A product's options and variants while they are being edited. */
export interface VariantDraft {
  options: DraftOption[];
  variants: DraftVariant[];
}

export const blankFields: DraftVariant['typed'] = {
  price: '',
  listPrice: '',
  stock: '',
  reorderLevel: '',
  sku: '',
  barcode: '',
  weightGrams: '',
  image: '',
};

export function draftOf(product: StaffProduct | undefined, currency: string, language: string): VariantDraft {
  if (!product) return { options: [], variants: [{ key: 'first', choices: {}, typed: blankFields }] };
  const options = product.options.map(({ name, values }, at) => ({
    key: `option-${at}`,
    name,
    values: values.map((text, place) => ({ key: `value-${at}-${place}`, text })),
  }));
  const decimal = (amount: number | null): string => (amount === null ? '' : toTypedAmount(amount, currency, language));
  const variants = product.variants.map((variant) => ({
    key: variant.id,
    id: variant.id,
    isBundle: variant.isBundle,
    choices: Object.fromEntries(
      options.flatMap(({ key, name, values }) =>
        values.filter(({ text }) => text === variant.options[name]).map((value) => [key, value.key]),
      ),
    ),
    typed: {
      price: decimal(variant.price),
      listPrice: decimal(variant.listPrice),
      stock: String(variant.stock ?? ''),
      reorderLevel: String(variant.reorderLevel ?? ''),
      sku: variant.sku ?? '',
      barcode: variant.barcode ?? '',
      weightGrams: String(variant.weightGrams ?? ''),
      image: variant.image ?? '',
    },
  }));
  return { options, variants };
}

/** The variant's options as pairs of name and value. */
export function namedChoices(options: DraftOption[], { choices }: DraftVariant): [string, string][] {
  return options.flatMap(({ key, name, values }) =>
    values
      .filter((value) => value.key === choices[key])
      .map(({ text }): [string, string] => [name.trim(), text.trim()]),
  );
}

export function replaceByKey<Item extends { key: string }>(items: Item[], key: string, change: Partial<Item>): Item[] {
  return items.map((item) => (item.key === key ? { ...item, ...change } : item));
}
