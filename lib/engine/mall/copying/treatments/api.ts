import { apiKeys } from '@/lib/engine/access/api-keys/schema';
import type { Treatment } from '@/lib/engine/mall/copying/treatment';
import { allowedOrigins } from '@/lib/engine/tenancy/origins/schema';
import { idempotentRequests, mallIdempotentRequests } from '@/lib/platform/idempotency/schema';

/** Who may call a store, and what they have asked of it, is no part of a copy. */
export const apiTreatments: Treatment[] = [apiKeys, allowedOrigins, idempotentRequests, mallIdempotentRequests].map(
  (table) => ({ table, clone: 'skip', sharing: 'stays', export: 'skip' }),
);
