import Link from 'next/link';
import type { ReactNode } from 'react';
import { Badge } from '@/components/admin/badge';
import { linkClass } from '@/components/admin/links';
import { DownloadLink } from '@/components/admin/orders/download-link';
import type { Tab } from '@/components/admin/tabs';
import { currentView, type View } from '@/components/admin/view';
import { buttonClass } from '@/components/ui/button-class';
import { downloadGift } from '@/lib/engine/orders/gifts/handle-gifts';
import { listGiftCards, listGiftCertificates, type StaffGift } from '@/lib/engine/orders/gifts/staff-gifts';
import { getOrder } from '@/lib/engine/orders/staff-orders';

export const giftTabs: Tab[] = [
  { name: 'gift-cards', operation: listGiftCards },
  { name: 'gift-certificates', operation: listGiftCertificates },
];

export const giftPath = ({ kind, id }: Pick<StaffGift, 'kind' | 'id'>): string => `/admin/gift-${kind}s/${id}`;

export function giftName({ kind, ending }: StaffGift, { t }: View): string {
  return ending ? t('admin.gifts.named', { kind: t(`gifts.kinds.${kind}`), ending }) : t(`gifts.kinds.${kind}`);
}

const tones = { active: 'success', used: 'neutral', unpaid: 'warning', refunded: 'neutral', void: 'danger' } as const;

export function giftBadge({ state }: StaffGift, { t }: View): ReactNode {
  return <Badge tone={tones[state]}>{t(`gifts.states.${state}`)}</Badge>;
}

export function orderLink(
  { orderId, orderNumber }: Pick<StaffGift, 'orderId' | 'orderNumber'>,
  { t, may }: View,
): ReactNode {
  if (!orderId) return null;
  const name = orderNumber ? t('admin.stock.order', { number: orderNumber }) : t('admin.stock.anOrder');
  if (!may(getOrder)) return name;
  return (
    <Link href={`/admin/orders/${orderId}`} prefetch={false} className={`${linkClass} relative whitespace-nowrap`}>
      {name}
    </Link>
  );
}

export async function GiftPdfLink({ id }: { id: string }): Promise<ReactNode> {
  const { t, may } = await currentView();
  if (!may(downloadGift)) return null;
  return (
    <DownloadLink path={`/admin/gifts/${id}/pdf`} className={buttonClass({ tone: 'secondary', size: 'small' })}>
      {t('admin.gifts.pdf')}
    </DownloadLink>
  );
}
