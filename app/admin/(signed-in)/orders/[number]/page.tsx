import type { ReactNode } from 'react';
import { load } from '@/components/admin/load';
import { OrderScreen } from '@/components/admin/orders/order-screen';
import { getOrder } from '@/lib/engine/orders/staff-orders';
import { decodeSegment } from '@/lib/web/request';

export default async function OrderPage({ params }: { params: Promise<{ number: string }> }): Promise<ReactNode> {
  return <OrderScreen order={await load(getOrder, { number: decodeSegment((await params).number) })} />;
}
