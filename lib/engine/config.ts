import type { AnyModule } from '@/lib/engine/pricing/modules';

export interface GalleriaConfig {
  /** The shipping and payment modules that stores may use. */
  modules: AnyModule[];
}
