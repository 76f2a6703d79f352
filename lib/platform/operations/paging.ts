import { asc, desc, type SQL, type SQLWrapper } from 'drizzle-orm';
import { z } from 'zod';

export const PAGE_SIZE = 24;

/** Programs follow `cursor`; screens, which jump to a page, give `page`. */
export const pagingInput = z.object({
  limit: z.coerce.number<number | string>().int().min(1).max(250).default(PAGE_SIZE),
  cursor: z
    .string()
    .regex(/^o\d{1,9}$/, 'cursor')
    .optional(),
  page: z.coerce.number<number | string>().int().min(1).max(1_000_000).optional(),
});

/** What every list in the admin takes, besides its own `sort` keys and filters. */
export const listInput = pagingInput.extend({
  q: z.string().trim().max(200).optional(),
  direction: z.enum(['asc', 'desc']).optional(),
});

export type Paging = z.output<typeof pagingInput>;

export interface Page<Item> {
  items: Item[];
  total: number;
  nextCursor: string | null;
}

export function pageOf<Item extends z.ZodType>(item: Item): z.ZodType<Page<z.output<Item>>> {
  return z.object({ items: z.array(item), total: z.int(), nextCursor: z.string().nullable() });
}

export function offsetOf({ cursor, page = 1, limit }: Paging): number {
  return cursor ? Number(cursor.slice(1)) : (page - 1) * limit;
}

export function toPage<Item>(items: Item[], total: number, paging: Paging): Page<Item> {
  const next = offsetOf(paging) + paging.limit;
  return { items, total, nextCursor: next < total ? `o${next}` : null };
}

export function inDirection(column: SQLWrapper, direction: 'asc' | 'desc'): SQL {
  return direction === 'asc' ? asc(column) : desc(column);
}

/** For a list that is short enough to be read whole. */
export function sliceToPage<Item>(all: Item[], paging: Paging): Page<Item> {
  return toPage(all.slice(offsetOf(paging), offsetOf(paging) + paging.limit), all.length, paging);
}
