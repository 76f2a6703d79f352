import type { ShopProduct } from '@/lib/engine/catalog/product-views';
import type { Translator } from '@/lib/platform/i18n/messages';

type Variant = ShopProduct['variants'][number];

export interface OptionGroup {
  /** The name of its radio buttons in the form. */
  field: string;
  name: string;
  choices: { value: string; label: string }[];
}

export interface VariantChoices {
  groups: OptionGroup[];
  /** Each with its value in every group. */
  variants: (Variant & { values: string[]; label: string })[];
}

/** One group for each option. Where the options do not tell the variants apart, one group lists the variants. */
export function variantChoices(product: ShopProduct, t: Translator): VariantChoices {
  const options = product.options.filter(({ values }) => values.length > 0);
  const variants = product.variants.map((variant) => {
    const values = options.map(({ name }) => variant.options[name] ?? '');
    return { ...variant, values, label: values.filter(Boolean).join(' / ') };
  });
  const combinations = new Set(variants.map(({ values }) => JSON.stringify(values)));
  if (combinations.size === variants.length && variants.every(({ values }) => values.every(Boolean))) {
    const groups = options.map(({ name, values }, index) => ({
      field: `option.${index}`,
      name,
      choices: values.map((value) => ({ value, label: value })),
    }));
    return { groups, variants };
  }

  const listed = variants.map((variant, index) => {
    const mark = variant.sku ?? t('storefront.product.numberedVariant', { number: index + 1 });
    return { ...variant, values: [variant.id], label: variant.label ? `${variant.label} (${mark})` : mark };
  });
  const choices = listed.map(({ id, label }) => ({ value: id, label }));
  return { groups: [{ field: 'option.0', name: t('storefront.product.variant'), choices }], variants: listed };
}

export function variantWith<Item extends { values: string[] }>(variants: Item[], chosen: string[]): Item | undefined {
  return variants.find(({ values }) => values.every((value, index) => value === chosen[index]));
}
