import type { AnyModule } from '@/lib/engine/pricing/modules';
import type { Report } from '@/lib/engine/reports/define-report';
import type { MessageTree } from '@/lib/platform/i18n/catalogues';

export interface GalleriaConfig {
  /** The shipping, payment, promotion and order-total modules that stores may use. */
  modules: AnyModule[];
  /** In the order in which the admin lists them. */
  reports?: Report[];
  /** Message files beside English, German and Spanish, by language code. */
  languages?: Record<string, MessageTree>;
}
