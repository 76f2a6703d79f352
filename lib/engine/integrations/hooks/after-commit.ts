import { z } from 'zod';
import type { SavedOrder } from '@/lib/engine/orders/hooks/hook-order';
import { defineHook } from '@/lib/platform/hooks/define-hook';
import type { StoreStatus } from '@/lib/platform/operations/define';

export interface LowStock {
  variantId: string;
  slug: string;
  name: string;
  sku: string | null;
  /** What it fell to. */
  stock: number;
  reorderLevel: number;
}

export const afterOrderSavedHook = defineHook<{ order: SavedOrder }>('afterOrderSaved', 'after')(z.unknown());

export const orderStatusChangedHook = defineHook<{ order: SavedOrder; from: string; to: string }>(
  'orderStatusChanged',
  'after',
)(z.unknown());

export const stockAtReorderLevelHook = defineHook<LowStock>('stockAtReorderLevel', 'after')(z.unknown());

export const storeAddedHook = defineHook<{ slug: string; status: StoreStatus }>('storeAdded', 'after')(z.unknown());

export const storeChangedHook = defineHook<{ slug: string; status: StoreStatus }>('storeChanged', 'after')(z.unknown());
