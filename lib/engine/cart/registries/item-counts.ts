// Over `registry_items`. Orders keep these figures up to date, each for its own lines.

import { type SQL, sql } from 'drizzle-orm';

const sumOfGifts = (units: SQL): SQL<number> => sql`(select coalesce(sum(${units}), 0)::int from registry_order_lines
  where registry_order_lines.store_id = registry_items.store_id and registry_order_lines.item_id = registry_items.id)`;

export const unitsReceived: SQL<number> = sumOfGifts(sql`registry_order_lines.received`);
export const unitsUnpaid: SQL<number> = sumOfGifts(sql`registry_order_lines.unpaid`);
export const unitsStillWanted: SQL<number> = sql`greatest(0,
  registry_items.wanted - ${sumOfGifts(sql`registry_order_lines.received + registry_order_lines.unpaid`)})`;
