import { setting } from '@/lib/engine/pricing/setting-fields';
import { text } from '@/lib/platform/operations/fields';

const isTrackingUrl = (address: string): boolean =>
  address === '' || (/^https?:\/\/\S+$/.test(address) && URL.canParse(address) && address.includes('{number}'));

/** The setting that every method with a carrier has. */
export const tracking = { trackingUrl: setting.text(text(500).refine(isTrackingUrl, 'trackingUrl').default('')) };
