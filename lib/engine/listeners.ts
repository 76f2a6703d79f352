import { bannersOfSegment } from '@/lib/engine/content/banners/read-banners';
import { hookListeners } from '@/lib/engine/integrations/hooks/listeners';
import { webhookListeners } from '@/lib/engine/integrations/webhooks/listeners';
import { draftsOfSegment } from '@/lib/engine/marketing/mailings/segment-uses';
import { giftsFollowOrder } from '@/lib/engine/orders/gifts/follow-order';
import { giftsReleasePromotion } from '@/lib/engine/orders/gifts/release-promotion';
import { recountGifts } from '@/lib/engine/orders/registries/purchases';
import { promotionsOfSegment } from '@/lib/engine/pricing/promotions/segment-uses';
import { noteSignIn } from '@/lib/engine/segments/profiles/browsing';
import type { Listener } from '@/lib/platform/events/events';

/** In the order in which they run. */
export const listeners: Listener[] = [
  giftsFollowOrder,
  giftsReleasePromotion,
  recountGifts,
  noteSignIn,
  promotionsOfSegment,
  bannersOfSegment,
  draftsOfSegment,
  ...hookListeners,
  ...webhookListeners,
];
