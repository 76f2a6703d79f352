import { Gift } from 'lucide-react';
import type { Column, ListDescription, SortOf } from '@/components/admin/list/description';
import { giftStates } from '@/lib/engine/orders/gifts/gift-rows';
import { issueGiftCard, issueGiftCertificate } from '@/lib/engine/orders/gifts/give-gifts';
import { getGift, listGiftCards, listGiftCertificates, type StaffGift } from '@/lib/engine/orders/gifts/staff-gifts';
import { giftBadge, giftName, giftPath, giftTabs, orderLink } from './gift-parts';

type Sort = SortOf<typeof listGiftCards>;
type GiftList = ListDescription<StaffGift, Sort>;

function giftList(name: 'gift-cards' | 'gift-certificates', worth: Column<StaffGift, Sort>[]): GiftList {
  const [operation, issuing] =
    name === 'gift-cards' ? [listGiftCards, issueGiftCard] : [listGiftCertificates, issueGiftCertificate];
  return {
    name,
    icon: Gift,
    tabs: giftTabs,
    operation,
    keyOf: ({ id }) => id,
    nameOf: ({ ending }) => ending ?? '',
    opens: getGift,
    href: giftPath,
    defaultSort: ['createdAt', 'desc'],
    intro: ({ t }) => t(`admin.${name}.intro`),
    links: [{ label: `admin.${name}.add`, href: `/admin/${name}/new`, isOffered: ({ may }) => may(issuing) }],
    filters: [
      {
        name: 'state',
        label: 'admin.fields.status',
        all: 'admin.gifts.anyState',
        choices: ({ t }) => giftStates.map((value) => ({ value, label: t(`gifts.states.${value}`) })),
      },
    ],
    columns: [
      {
        label: 'gifts.code',
        cell: (gift, view) => (
          <span className="wrap-anywhere">
            {giftName(gift, view)}
            <span className="block font-normal text-muted text-xs">{gift.recipientName || gift.email}</span>
          </span>
        ),
      },
      { label: 'admin.fields.status', cell: giftBadge },
      {
        label: 'admin.gifts.origin',
        secondary: true,
        cell: (gift, view) => orderLink(gift, view) ?? view.t('admin.gifts.byStaff'),
      },
      {
        label: 'admin.gifts.created',
        secondary: true,
        sort: ['createdAt', 'desc'],
        cell: ({ createdAt }, { date }) => date(createdAt),
      },
      ...worth,
    ],
  };
}

export const cardList = giftList('gift-cards', [
  {
    label: 'admin.gifts.value',
    numeric: true,
    secondary: true,
    sort: ['value', 'desc'],
    cell: ({ value, currency }, { money }) => money(value, currency),
  },
  {
    label: 'admin.gifts.balance',
    numeric: true,
    sort: ['balance', 'desc'],
    cell: ({ balance, currency }, { money }) => money(balance ?? 0, currency),
  },
]);

export const certificateList = giftList('gift-certificates', [
  { label: 'admin.gifts.offer', cell: ({ offer }) => <span className="wrap-anywhere">{offer}</span> },
  {
    label: 'admin.gifts.price',
    numeric: true,
    secondary: true,
    sort: ['value', 'desc'],
    cell: ({ value, currency }, { money }) => money(value, currency),
  },
]);
