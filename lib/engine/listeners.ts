import type { Listener } from '@/lib/platform/events/events';

/** In the order in which they run. */
export const listeners: Listener[] = [
  //
];
