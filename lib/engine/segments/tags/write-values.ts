import { type SQL, sql } from 'drizzle-orm';
import { z } from 'zod';
import { folded, type TagValue } from '@/lib/engine/segments/grammar';
import { onlyRow } from '@/lib/platform/db/columns';
import type { Db } from '@/lib/platform/db/handles';
import type { Store } from '@/lib/platform/operations/define';
import { invalidField, wrongState } from '@/lib/platform/operations/problem';
import { validate } from '@/lib/platform/operations/validate';
import type { TagRow } from './read-tags';
import { itemInputs, numberList } from './value-input';

/** Null takes the value away. */
export type Change = { set: TagValue | null } | { append: number[] };

export function requireTags(store: Store): void {
  if (!store.usesCustomerTags) throw wrongState('customerTagsOff');
}

/** A list holds each number once, where it came last, and drops its oldest. */
export const newestItems = (list: SQL, most: number): SQL => sql`(select jsonb_agg(item order by place) from (
  select item, max(place) as place from jsonb_array_elements(${list}) with ordinality as given (item, place)
  group by item order by 2 desc limit ${most}::int) as kept)`;

/** A blank text and an empty list are no value. */
export function checkedValue({ type, most }: TagRow, given: unknown, field: string): TagValue | null {
  if (given === null || (typeof given === 'string' && !given.trim())) return null;
  if (type === 'boolean') return validate(z.boolean(), given, field);
  if (type !== 'integers') return validate(itemInputs[type], given, field);
  const items = validate(numberList, given, field);
  if (most && new Set(items).size > most) throw invalidField(field, 'tooMany', { maximum: most });
  return items.length > 0 ? items : null;
}

/** One statement for all whom `isChosen` finds in `customers`, so appends at the same time lose nothing. Answers their number. */
export async function writeValues(db: Db, { id, type, most }: TagRow, isChosen: SQL, change: Change): Promise<number> {
  const value = 'set' in change ? change.set : change.append;
  const bounded = (list: SQL): SQL => (most ? newestItems(list, most) : list);
  const write =
    value === null
      ? sql`delete from customer_tag_values where tag_id = ${id} and customer_id in (select id from chosen)`
      : sql`insert into customer_tag_values (tag_id, customer_id, value, folded)
          select ${id}::uuid, id, ${bounded(sql`${JSON.stringify(value)}::text::jsonb`)},
            ${type === 'text' ? folded(String(value)) : null}::text from chosen order by id
          on conflict (store_id, tag_id, customer_id) do update set folded = excluded.folded,
            value = ${'set' in change ? sql`excluded.value` : bounded(sql`customer_tag_values.value || excluded.value`)}`;
  const counted = await db.execute<{ count: number }>(sql`
    with chosen as (select customers.id from customers where ${isChosen}), written as (${write})
    select count(*)::int as count from chosen`);
  return onlyRow(counted).count;
}
