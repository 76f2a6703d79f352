import type { z } from 'zod';
import type { Purchase } from '@/lib/engine/pricing/modules';
import { setting } from '@/lib/engine/pricing/setting-fields';

type Destinations = 'both' | 'national' | 'international';

export const destinationsSetting = (): z.ZodType<Destinations> => setting.select('both', 'national', 'international');

export function isAmong(destinations: Destinations, { isDomestic }: Purchase): boolean {
  return destinations === 'both' || (destinations === 'national') === isDomestic;
}
