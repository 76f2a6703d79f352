import { TicketPercent } from 'lucide-react';
import type { ReactNode } from 'react';
import type { BulkAction, ListDescription, SortOf } from '@/components/admin/list/description';
import { loadAll } from '@/components/admin/load';
import { periodText } from '@/components/admin/period';
import type { Tab } from '@/components/admin/tabs';
import type { View } from '@/components/admin/view';
import { explainPrice } from '@/lib/engine/cart/explain-price';
import { promotionStates } from '@/lib/engine/pricing/promotions/prospects';
import {
  getPromotion,
  listPromotionModules,
  listPromotions,
  type PromotionSummary,
} from '@/lib/engine/pricing/promotions/read-promotions';
import { createPromotion, deletePromotion, updatePromotion } from '@/lib/engine/pricing/promotions/save-promotion';
import type { Operation } from '@/lib/platform/operations/define';
import { promotionPath } from './paths';
import { lacksCode, PromotionState } from './promotion-state';

export const promotionTabs: Tab[] = [
  { name: 'promotions', operation: listPromotions },
  { name: 'why-this-price', operation: explainPrice },
];

/** Switching on and off, and deleting. */
export function bulkActionsFor(section: 'promotions' | 'coupons', update: Operation, remove: Operation): BulkAction[] {
  const switchTo = (side: 'On' | 'Off'): BulkAction => ({
    label: `admin.promotions.switch${side}`,
    done: `admin.promotions.switched${side}`,
    operation: update,
    input: (id) => ({ id, active: side === 'On' }),
  });
  return [
    switchTo('On'),
    switchTo('Off'),
    {
      label: 'admin.form.delete',
      done: `admin.${section}.deleted`,
      question: { title: `admin.${section}.deleteTitle`, body: `admin.${section}.deleteBody` },
      operation: remove,
      input: (id) => ({ id }),
    },
  ];
}

function offerText(
  { offer, minimumOrder, limitedTo, exclusive }: PromotionSummary,
  { t, money, language }: View,
): string {
  const kinds = new Intl.ListFormat(language).format(limitedTo.map((kind) => t(`promotionReasons.kinds.${kind}`)));
  return [
    offer,
    minimumOrder > 0 && t('admin.promotions.fromOrder', { amount: money(minimumOrder) }),
    kinds && t('admin.promotions.limitedTo', { kinds }),
    exclusive && t('admin.promotions.exclusiveNote'),
  ]
    .filter(Boolean)
    .join(' · ');
}

function codesCell(promotion: PromotionSummary, { t }: View): ReactNode {
  const { needsCoupon, code, couponCount, certificateCount } = promotion;
  if (!needsCoupon) return <span className="text-muted">{t('admin.promotions.automatic')}</span>;
  if (lacksCode(promotion)) return <span className="text-amber-900">{t('admin.promotions.noCodes')}</span>;
  return [
    code ?? (couponCount > 0 && t('admin.promotions.couponCount', { count: couponCount })),
    certificateCount > 0 && t('admin.promotions.certificateCount', { count: certificateCount }),
  ]
    .filter(Boolean)
    .join(' · ');
}

export const promotionList: ListDescription<PromotionSummary, SortOf<typeof listPromotions>> = {
  name: 'promotions',
  icon: TicketPercent,
  tabs: promotionTabs,
  operation: listPromotions,
  keyOf: ({ id }) => id,
  nameOf: ({ name }) => name,
  opens: getPromotion,
  href: ({ id }) => promotionPath(id),
  intro: ({ t }) => t('admin.promotions.intro'),
  links: [
    { label: 'admin.promotions.add', href: '/admin/promotions/new', isOffered: ({ may }) => may(createPromotion) },
  ],
  defaultSort: ['state', 'asc'],
  filters: [
    {
      name: 'state',
      label: 'admin.fields.status',
      all: 'admin.specials.anyState',
      choices: ({ t }) => promotionStates.map((value) => ({ value, label: t(`admin.promotions.states.${value}`) })),
    },
    {
      name: 'module',
      label: 'admin.promotions.kind',
      all: 'admin.promotions.anyKind',
      choices: async () =>
        (await loadAll(listPromotionModules)).map(({ code, title }) => ({ value: code, label: title })),
    },
  ],
  bulkActions: bulkActionsFor('promotions', updatePromotion, deletePromotion),
  columns: [
    {
      label: 'admin.fields.name',
      sort: ['name', 'asc'],
      cell: (promotion, view) => (
        <span className="wrap-anywhere">
          {promotion.name}
          <span className="block font-normal text-muted text-xs">{offerText(promotion, view)}</span>
        </span>
      ),
    },
    { label: 'admin.fields.status', sort: ['state', 'asc'], cell: ({ state }) => <PromotionState state={state} /> },
    { label: 'admin.promotions.codes', secondary: true, cell: codesCell },
    { label: 'admin.period.dates', sort: ['endsAt', 'asc'], secondary: true, cell: periodText },
    {
      label: 'admin.promotions.uses',
      sort: ['uses', 'desc'],
      numeric: true,
      cell: ({ uses }, { decimal }) => decimal(uses),
    },
  ],
};
