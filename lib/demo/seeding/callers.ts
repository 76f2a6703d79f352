import { system } from '@/lib/platform/operations/access';
import type { Store } from '@/lib/platform/operations/define';
import type { Caller } from '@/lib/platform/operations/run';

export const DAY_MS = 24 * 60 * 60 * 1000;

export const daysAgo = (days: number): Date => new Date(Date.now() - days * DAY_MS);

export const staffAt = (store: Store | null, now?: Date): Caller => ({ store, actor: system, now });
