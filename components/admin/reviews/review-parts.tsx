import type { ReactNode } from 'react';
import { Badge } from '@/components/admin/badge';
import { currentView } from '@/components/admin/view';
import { Stars } from '@/components/ui/stars';
import type { StaffReview } from '@/lib/engine/marketing/reviews/moderation';

const tones = { pending: 'warning', approved: 'success', rejected: 'neutral' } as const;

export async function ReviewStatus({ status }: Pick<StaffReview, 'status'>): Promise<ReactNode> {
  const { t } = await currentView();
  return <Badge tone={tones[status]}>{t(`admin.reviews.statuses.${status}`)}</Badge>;
}

export async function ReviewStars({ rating }: Pick<StaffReview, 'rating'>): Promise<ReactNode> {
  const { t } = await currentView();
  return <Stars rating={rating} label={t('admin.reviews.stars', { rating })} />;
}
