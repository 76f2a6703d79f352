import type { ReactNode } from 'react';
import { Badge } from '@/components/admin/badge';
import type { Envelope } from '@/lib/engine/mail/outbox';
import { currentTranslator } from '@/lib/web/call';

const tones = { sent: 'success', failed: 'danger', waiting: 'warning', kept: 'neutral', withdrawn: 'neutral' } as const;

export async function DeliveryBadge({ delivery }: Pick<Envelope, 'delivery'>): Promise<ReactNode> {
  const t = await currentTranslator();
  return <Badge tone={tones[delivery]}>{t(`admin.outbox.delivery.${delivery}`)}</Badge>;
}
