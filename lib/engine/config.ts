import type { Screens } from '@/lib/engine/extensions/registry';
import type { OwnTable } from '@/lib/engine/extensions/tables';
import type { Hooks } from '@/lib/engine/hooks';
import type { AnyModule } from '@/lib/engine/pricing/modules';
import type { Report } from '@/lib/engine/reports/define-report';
import type { Job } from '@/lib/engine/upkeep/schedules/define-job';
import type { OwnMigration } from '@/lib/platform/db/own-migrations';
import type { HookTimeouts } from '@/lib/platform/hooks/registry';
import type { MessageTree } from '@/lib/platform/i18n/catalogues';
import type { Operation } from '@/lib/platform/operations/define';
import type { Override } from '@/lib/platform/operations/overrides';

/** What an installation adds to Galleria. */
export interface GalleriaConfig extends Partial<Screens> {
  /** Shipping, payment, promotion and order-total modules, beside the standard ones. */
  modules?: AnyModule[];
  /** Functions that have a say in orders, tax and prices, or are told of what has happened. */
  hooks?: Hooks;
  hookTimeouts?: HookTimeouts;
  /** Listed after the standard ones. */
  reports?: Report[];
  /** Work that is done by the clock, beside the standard jobs. */
  jobs?: Job[];
  /** Each gets what Galleria's own have: a route, a right, an audit record, a place in the API's reference. */
  operations?: Operation[];
  /** Around Galleria's operations, or in their place. Of two wrappers, the first is outside. */
  overrides?: Override[];
  tables?: OwnTable[];
  /** They make the `tables`, in this order, in every database. */
  migrations?: OwnMigration[];
  /** Message files beside English, German and Spanish, by language code. */
  languages?: Record<string, MessageTree>;
}

export const defineConfig = (config: GalleriaConfig): GalleriaConfig => config;
