import type { ReactNode } from 'react';
import { DeliveryScreen } from '@/components/admin/webhooks/delivery-screen';

export default async function DeliveryPage({ params }: { params: Promise<{ id: string }> }): Promise<ReactNode> {
  return <DeliveryScreen hub="webhooks" id={(await params).id} />;
}
