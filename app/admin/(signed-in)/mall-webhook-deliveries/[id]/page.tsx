import type { ReactNode } from 'react';
import { DeliveryScreen } from '@/components/admin/webhooks/delivery-screen';

export default async function MallDeliveryPage({ params }: { params: Promise<{ id: string }> }): Promise<ReactNode> {
  return <DeliveryScreen hub="mall-webhooks" id={(await params).id} />;
}
