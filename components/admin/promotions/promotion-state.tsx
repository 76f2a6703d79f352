import type { ReactNode } from 'react';
import { Badge } from '@/components/admin/badge';
import { currentView } from '@/components/admin/view';
import type { PromotionSummary } from '@/lib/engine/pricing/promotions/read-promotions';

const tones = { running: 'success', scheduled: 'warning', off: 'neutral', ended: 'neutral' } as const;

export async function PromotionState({ state }: Pick<PromotionSummary, 'state'>): Promise<ReactNode> {
  const { t } = await currentView();
  return <Badge tone={tones[state]}>{t(`admin.promotions.states.${state}`)}</Badge>;
}

export const lacksCode = ({ needsCoupon, couponCount, certificateCount }: PromotionSummary): boolean =>
  needsCoupon && couponCount + certificateCount === 0;
