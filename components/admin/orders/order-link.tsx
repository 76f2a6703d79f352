import Link from 'next/link';
import type { ReactNode } from 'react';
import { linkClass } from '@/components/admin/links';
import { currentView } from '@/components/admin/view';
import { getOrder } from '@/lib/engine/orders/staff-orders';
import { orderName, orderPath } from './order-facts';

/** Plain text, for staff who may not open the order. */
export async function OrderLink({
  orderId,
  orderNumber,
}: {
  orderId: string;
  orderNumber: string | null;
}): Promise<ReactNode> {
  const { t, may } = await currentView();
  const name = orderName(orderNumber, t);
  if (!may(getOrder)) return name;
  return (
    <Link href={orderPath(orderNumber ?? orderId)} prefetch={false} className={`relative z-10 ${linkClass}`}>
      {name}
    </Link>
  );
}
