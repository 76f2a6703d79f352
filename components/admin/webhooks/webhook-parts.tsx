import type { ReactNode } from 'react';
import { Badge } from '@/components/admin/badge';
import { currentView, type View } from '@/components/admin/view';
import { Notice } from '@/components/ui/notice';
import type { DeliveryView } from '@/lib/engine/integrations/webhooks/deliveries';
import type { EndpointView } from '@/lib/engine/integrations/webhooks/endpoints';
import type { EventType } from '@/lib/engine/tenancy/webhooks/event-types';
import { environment } from '@/lib/platform/config/environment';

export const eventName = (type: EventType, { t }: View): string => t(`admin.webhooks.events.${type}`);

export function outcomeOf({ status, failure }: DeliveryView['tries'][number], { t }: View): string {
  if (failure === null) return t('admin.webhooks.answered', { status: String(status) });
  const isKnown = failure === 'privateHost' || failure === 'unknownHost' || failure === 'tooSlow';
  return t(`admin.webhooks.failures.${isKnown ? failure : 'unreachable'}`);
}

export async function OutboundNotice(): Promise<ReactNode> {
  if (environment().GALLERIA_OUTBOUND) return null;
  const { t } = await currentView();
  return <Notice className="mb-4 bg-amber-100! text-amber-900!">{t('admin.webhooks.outboundOff')}</Notice>;
}

export function EndpointBadge({ endpoint, view: { t } }: { endpoint: EndpointView; view: View }): ReactNode {
  if (!endpoint.isOn) return <Badge>{t('admin.webhooks.off')}</Badge>;
  if (endpoint.isDown) return <Badge tone="danger">{t('admin.webhooks.down')}</Badge>;
  return <Badge tone="success">{t('admin.webhooks.on')}</Badge>;
}

const tones = { waiting: 'neutral', retrying: 'warning', delivered: 'success', failed: 'danger' } as const;

export function DeliveryBadge({ delivery, view: { t } }: { delivery: DeliveryView; view: View }): ReactNode {
  const state = delivery.status === 'waiting' && delivery.tries.length > 0 ? 'retrying' : delivery.status;
  return <Badge tone={tones[state]}>{t(`admin.webhooks.statuses.${state}`)}</Badge>;
}
