import { type SQL, sql } from 'drizzle-orm';
import { categoryIdOf, type Fact, type ListRows } from './list-rows';
import { ALL } from './schema';

export interface Ordering {
  by: Fact;
  direction: 'asc' | 'desc' | 'desc nulls last';
}

export interface PageQuery {
  /** A select of rows. */
  from: SQL;
  where: SQL;
  order: Ordering;
  limit: number;
  offset: number;
}

export type PageOfIds = { ids: string[]; total: number };

/** Hidden from the planner, which would otherwise plan each call afresh for its sake. */
const hidden = (count: number): SQL => sql`(select ${count}::int)`;

const inOrder = ({ direction }: Ordering): SQL => sql`order by key ${sql.raw(direction)}, slug`;

const sliceOf = (found: SQL, { order, limit, offset }: PageQuery): SQL =>
  sql`array(select product_id from ${found} ${inOrder(order)} limit ${hidden(limit)} offset ${hidden(offset)})`;

const keyed = (key: SQL, { from, where }: PageQuery): SQL =>
  sql`select product_id, slug, ${key} as key from (${from}) as listings where ${where}`;

/** An array. An index gives the first entries in order, and those that it lacks are worked out and sorted in. */
export function idsOnPage(rows: ListRows, query: PageQuery): SQL {
  const { plain, kept } = query.order.by;
  if (!rows.isKept || !kept?.lacks) return sliceOf(sql`(${keyed(rows.value(query.order.by), query)}) as found`, query);
  const indexed = sql`${keyed(kept.column, query)} and not (${kept.lacks})
    ${inOrder(query.order)} limit ${hidden(query.offset + query.limit)}`;
  return sliceOf(sql`((${indexed}) union all ${keyed(plain, query)} and ${kept.lacks}) as found`, query);
}

/** A select of a `PageOfIds`. Unless its `total` is known, one pass over the list gives both. */
export function pageOfIds(rows: ListRows, query: PageQuery, total?: SQL): SQL {
  if (total) return sql`select ${idsOnPage(rows, query)}::text[] as ids, (${total})::int as total`;
  return sql`with found as materialized (${keyed(rows.value(query.order.by), query)})
    select ${sliceOf(sql`found`, query)}::text[] as ids, (select count(*)::int from found) as total`;
}

/** `count` is over `list_counts`. */
export const keptTotal = (count: SQL, category?: string): SQL =>
  sql`coalesce((select ${count} from list_counts where category_id = ${categoryIdOf(category)} and choice_id = ${ALL}), 0)`;
