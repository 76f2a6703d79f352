import type { FieldDescription } from '@/components/admin/form/description';
import { loadAll } from '@/components/admin/load';
import { settingAsField } from '@/components/admin/methods/setting-fields';
import { periodFields } from '@/components/admin/period';
import type { View } from '@/components/admin/view';
import {
  listPromotionModules,
  type PromotionModuleView,
  type PromotionView,
} from '@/lib/engine/pricing/promotions/read-promotions';
import { found } from '@/lib/platform/operations/problem';

export interface Kind extends Pick<PromotionModuleView, 'code' | 'title' | 'summary' | 'guide'> {
  fields: FieldDescription[];
}

/** By card. Plain data, since it travels to the browser. */
export type PromotionFields = Record<
  'basics' | 'code' | 'minimums' | 'limit' | 'period' | 'combining',
  FieldDescription[]
>;

/** Each module with its own fields. A percentage or an amount of zero is one that was not entered. */
export async function promotionKinds({ store }: View, promotion?: PromotionView): Promise<Kind[]> {
  return (await loadAll(listPromotionModules)).map(({ code, title, summary, guide, fields }) => ({
    ...{ code, title, summary, guide },
    fields: fields.map((setting) => {
      const value = promotion?.settings[setting.name] ?? setting.initial;
      const field = settingAsField(setting, value, [], found(store).currency);
      const isOptional = (field.kind === 'amount' || field.kind === 'decimal') && Number(setting.initial) === 0;
      return isOptional ? { ...field, blank: 'omit', value: Number(value) === 0 ? null : field.value } : field;
    }),
  }));
}

function codeFields({ t }: View, promotion?: PromotionView): FieldDescription[] {
  const label = 'admin.promotions.access';
  if (promotion && promotion.couponCount + promotion.certificateCount > 0)
    return [
      { name: 'access', kind: 'fixed', label, hint: 'validation.hasCoupons', value: t('admin.promotions.withCode') },
    ];
  const access: FieldDescription = {
    ...{ name: 'access', kind: 'select', label, value: promotion?.needsCoupon ? 'code' : 'automatic' },
    choices: [
      { value: 'automatic', label: t('admin.promotions.automatically') },
      { value: 'code', label: t('admin.promotions.withCode') },
    ],
  };
  if (promotion) return [access];
  const first = { when: { field: 'access', is: 'code' }, half: true, blank: 'omit' } as const;
  return [
    access,
    { ...first, name: 'coupons.0.code', label: 'admin.coupons.code', hint: 'admin.promotions.firstCodeHint' },
    {
      ...first,
      name: 'coupons.0.maxUses',
      kind: 'wholeNumber',
      label: 'admin.coupons.maxUses',
      hint: 'admin.coupons.maxUsesHint',
    },
  ];
}

export function promotionFields(view: View, promotion?: PromotionView): PromotionFields {
  const { t, store, timeZone } = view;
  const optional = (
    name: 'minimumOrder' | 'minimumQuantity' | 'minimumPerProduct' | 'usesPerCustomer',
  ): FieldDescription => ({
    ...{ name, kind: 'wholeNumber', blank: 'null', half: true, value: promotion?.[name] || null },
    label: `admin.promotions.${name}`,
    hint: `admin.promotions.${name}Hint`,
  });
  return {
    basics: [
      { name: 'name', label: 'admin.fields.name', hint: 'admin.promotions.nameHint', value: promotion?.name },
      {
        name: 'active',
        kind: 'checkbox',
        label: 'admin.promotions.active',
        hint: 'admin.promotions.activeHint',
        isChecked: promotion?.active ?? true,
      },
    ],
    code: codeFields(view, promotion),
    minimums: [
      { ...optional('minimumOrder'), kind: 'amount', currency: found(store).currency, half: false },
      optional('minimumQuantity'),
      optional('minimumPerProduct'),
    ],
    limit: [optional('usesPerCustomer')],
    period: periodFields(timeZone, promotion),
    combining: [
      {
        name: 'combining',
        kind: 'select',
        label: 'admin.promotions.combining',
        hint: 'admin.promotions.combiningHint',
        value: promotion?.exclusive ? 'exclusive' : 'cumulative',
        choices: (['cumulative', 'exclusive'] as const).map((value) => ({
          value,
          label: t(`admin.promotions.${value}`),
        })),
      },
    ],
  };
}
