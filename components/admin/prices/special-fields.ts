import type { FieldDescription, InputOf } from '@/components/admin/form/description';
import { periodFields } from '@/components/admin/period';
import type { View } from '@/components/admin/view';
import type { SpecialView } from '@/lib/engine/catalog/prices/read-specials';
import type { createSpecial } from '@/lib/engine/catalog/prices/save-special';
import type { StaffProduct } from '@/lib/engine/catalog/product-views';
import { found } from '@/lib/platform/operations/problem';

export type SpecialField = FieldDescription<InputOf<typeof createSpecial>>;

export function variantLabel({ options, variants }: StaffProduct, id: string): string {
  const at = variants.findIndex((variant) => variant.id === id);
  const values = options.map(({ name }) => variants[at]?.options[name]).filter(Boolean);
  return values.join(' / ') || (variants[at]?.sku ?? String(at + 1));
}

/** None, where there is nothing to choose. */
export function variantFields({ t, money }: View, product: StaffProduct, special?: SpecialView): SpecialField[] {
  const choices = product.variants.flatMap(({ id, price }) =>
    price === null ? [] : { value: id, label: `${variantLabel(product, id)} · ${money(price)}` },
  );
  if (choices.length < 2) return [];
  return [
    {
      name: 'variantId',
      kind: 'select',
      choices: [{ value: '', label: t('admin.specials.allVariants') }, ...choices],
      label: 'admin.specials.variant',
      value: special?.variantId,
      blank: 'null',
    },
  ];
}

export function termFields({ store, timeZone }: View, special?: SpecialView): SpecialField[] {
  const optional = { blank: 'null', half: true } as const;
  return [
    {
      ...optional,
      name: 'price',
      kind: 'amount',
      currency: found(store).currency,
      label: 'admin.specials.price',
      value: special?.price,
    },
    {
      ...optional,
      name: 'percentOff',
      kind: 'decimal',
      label: 'admin.specials.percentOff',
      hint: 'admin.specials.percentHint',
      value: special?.percentOff,
    },
    ...periodFields(timeZone, special),
  ];
}
