import type { ReactNode } from 'react';
import { NewEndpointScreen } from '@/components/admin/webhooks/endpoint-screens';

export default function NewMallWebhookPage(): ReactNode {
  return <NewEndpointScreen hub="mall-webhooks" />;
}
