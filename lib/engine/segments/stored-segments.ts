import { eq, type SQL, sql } from 'drizzle-orm';
import type { StoreContext } from '@/lib/platform/operations/define';
import { found } from '@/lib/platform/operations/problem';
import { type Group, leavesOf } from './grammar';
import type { Slots } from './rules';
import { segments } from './schema';
import { readTags } from './tags/read-tags';

export interface StoredSegment {
  id: string;
  name: string;
  expression: Group;
  slots: Slots;
}

const slots = sql<Slots>`(
  select coalesce(json_object_agg(slot, coalesce(product_id, category_id, manufacturer_id, tag_id)), '{}')
  from segment_targets where segment_targets.segment_id = segments.id)`;

/** By name. */
export function readStoredSegments({ db }: StoreContext, where?: SQL): Promise<StoredSegment[]> {
  return db
    .select({ id: segments.id, name: segments.name, expression: segments.expression, slots })
    .from(segments)
    .where(where)
    .orderBy(sql`lower(name)`, segments.id);
}

export async function readStoredSegment(context: StoreContext, id: string): Promise<StoredSegment> {
  return found((await readStoredSegments(context, eq(segments.id, id)))[0]);
}

export function readTagsOf(context: StoreContext, stored: { expression: Group }[]): ReturnType<typeof readTags> {
  return readTags(
    context,
    stored.flatMap(({ expression }) => leavesOf(expression).map(({ tag }) => tag)),
  );
}
