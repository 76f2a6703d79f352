import { bannerList } from '@/components/admin/content/banners/banner-list';
import { couponList } from '@/components/admin/promotions/coupons/coupon-list';
import { promotionList } from '@/components/admin/promotions/promotion-list';
import { registryList } from '@/components/admin/registries/registry-list';
import { reviewList, reviewSettingsForm } from '@/components/admin/reviews/review-list';
import { segmentList } from '@/components/admin/segments/segment-list';
import { customerTagForm, customerTagList } from '@/components/admin/segments/tags/tag-panel';
import { notificationList } from './notifications';
import type { Panel } from './panel';

export const marketingPanels: Panel[] = [
  { list: promotionList },
  { list: couponList },
  { list: segmentList },
  { list: customerTagList, form: customerTagForm },
  { list: bannerList },
  { list: reviewList },
  { form: reviewSettingsForm },
  { list: notificationList },
  { list: registryList },
];
