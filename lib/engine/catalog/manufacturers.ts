import { sql } from 'drizzle-orm';
import { z } from 'zod';
import { contains, isAnyOf } from '@/lib/platform/db/columns';
import type { Db } from '@/lib/platform/db/handles';
import { defineOperation } from '@/lib/platform/operations/define';
import { id, text } from '@/lib/platform/operations/fields';
import { offsetOf, pageOf, pagingInput, toPage } from '@/lib/platform/operations/paging';
import { manufacturers } from './schema';

const columns = { id: manufacturers.id, name: manufacturers.name };

/** Creates those that do not exist yet. */
export async function manufacturerIdsByName(db: Db, names: string[]): Promise<Map<string, string>> {
  await db.execute(sql`
    insert into manufacturers (name) select distinct unnest(${sql.param(names)}::text[]) order by 1
    on conflict do nothing`);
  const rows = await db.select(columns).from(manufacturers).where(isAnyOf(manufacturers.name, names));
  return new Map(rows.map(({ name, id }) => [name, id]));
}

export const listManufacturers = defineOperation({
  name: 'listManufacturers',
  summary: "List the catalogue's manufacturers",
  route: 'GET /admin/manufacturers',
  access: { panel: 'products', right: 'read' },
  input: pagingInput.extend({ q: text(200).optional() }),
  output: pageOf(z.object({ id, name: z.string() })),
  async run({ db }, { q, ...paging }) {
    const where = q ? contains(manufacturers.name, q) : undefined;
    const [items, total] = await Promise.all([
      db
        .select(columns)
        .from(manufacturers)
        .where(where)
        .orderBy(manufacturers.name)
        .limit(paging.limit)
        .offset(offsetOf(paging)),
      db.$count(manufacturers, where),
    ]);
    return toPage(items, total, paging);
  },
});
