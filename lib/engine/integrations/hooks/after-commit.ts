import { z } from 'zod';
import type { SavedOrder } from '@/lib/engine/orders/hooks/hook-order';
import { defineHook, type HookStore } from '@/lib/platform/hooks/define-hook';
import type { StoreStatus } from '@/lib/platform/operations/define';

export interface LowVariant {
  id: string;
  /** The product's. */
  slug: string;
  /** The product's, with the variant's options. */
  name: string;
  sku: string | null;
  stock: number;
  reorderLevel: number | null;
}

type StoreNews = { store: HookStore & { status: StoreStatus } };

const ignored = z.unknown();

export const afterOrderSavedHook = defineHook<{ order: SavedOrder }>('afterOrderSaved', 'after')(ignored);

export const orderStatusChangedHook = defineHook<{ order: SavedOrder; from: string; to: string }>(
  'orderStatusChanged',
  'after',
)(ignored);

export const stockAtReorderLevelHook = defineHook<{ variant: LowVariant }>('stockAtReorderLevel', 'after')(ignored);

export const storeAddedHook = defineHook<StoreNews>('storeAdded', 'after')(ignored);

export const storeChangedHook = defineHook<StoreNews>('storeChanged', 'after')(ignored);
