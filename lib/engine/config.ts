import type { Hooks } from '@/lib/engine/hooks';
import type { AnyModule } from '@/lib/engine/pricing/modules';
import type { Report } from '@/lib/engine/reports/define-report';
import type { Job } from '@/lib/engine/upkeep/schedules/define-job';
import type { HookTimeouts } from '@/lib/platform/hooks/registry';
import type { MessageTree } from '@/lib/platform/i18n/catalogues';

/** What an installation adds to Galleria. */
export interface GalleriaConfig {
  /** Shipping, payment, promotion and order-total modules, beside the standard ones. */
  modules?: AnyModule[];
  /** Functions that have a say in orders, tax and prices, or are told of what has happened. */
  hooks?: Hooks;
  hookTimeouts?: HookTimeouts;
  /** Listed after the standard ones. */
  reports?: Report[];
  /** Work that is done by the clock, beside the standard jobs. */
  jobs?: Job[];
  /** Message files beside English, German and Spanish, by language code. */
  languages?: Record<string, MessageTree>;
}

export const defineConfig = (config: GalleriaConfig): GalleriaConfig => config;
