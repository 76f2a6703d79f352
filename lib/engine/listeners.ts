import { bannersOfSegment } from '@/lib/engine/content/banners/read-banners';
import { promotionsOfSegment } from '@/lib/engine/pricing/promotions/segment-uses';
import { noteSignIn } from '@/lib/engine/segments/profiles/browsing';
import type { Listener } from '@/lib/platform/events/events';

/** In the order in which they run. */
export const listeners: Listener[] = [noteSignIn, promotionsOfSegment, bannersOfSegment];
