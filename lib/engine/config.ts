import type { AnyModule } from '@/lib/engine/pricing/modules';

export interface GalleriaConfig {
  /** The shipping, payment and order-total modules that stores may use. */
  modules: AnyModule[];
}
