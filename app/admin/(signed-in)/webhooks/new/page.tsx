import type { ReactNode } from 'react';
import { NewEndpointScreen } from '@/components/admin/webhooks/endpoint-screens';

export default function NewWebhookPage(): ReactNode {
  return <NewEndpointScreen hub="webhooks" />;
}
