import { reviewList, reviewSettingsForm } from '@/components/admin/reviews/review-list';
import { notificationList } from './notifications';
import type { Panel } from './panel';

export const marketingPanels: Panel[] = [
  { list: reviewList },
  { form: reviewSettingsForm },
  { list: notificationList },
];
