import { defineEvent } from '@/lib/platform/events/events';
import type { MallContext } from '@/lib/platform/operations/define';

interface NamedStore {
  id: string;
  slug: string;
}

/** A store has been created or cloned. */
export const storeAdded = defineEvent<NamedStore, MallContext>('storeAdded');

/**
 * Its status, hostnames, sharing or settings have changed. Settings are saved in the store's own transaction, so a
 * listener's `db` is not always the mall's.
 */
export const storeChanged = defineEvent<NamedStore, MallContext>('storeChanged');
