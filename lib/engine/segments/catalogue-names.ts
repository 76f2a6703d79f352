import { type SQL, sql } from 'drizzle-orm';
import { columnInLanguage, isAnyOf } from '@/lib/platform/db/columns';
import type { StoreContext } from '@/lib/platform/operations/define';
import type { CatalogueType } from './grammar';

export type Named = { type: CatalogueType; id: string; slug: string; name: string };

function readNamed({ db, language }: StoreContext, column: SQL, values: string[]): Promise<Named[]> {
  if (values.length === 0) return Promise.resolve([]);
  const isWanted = isAnyOf(column, values);
  const name = columnInLanguage(sql`name`, language);
  return db.execute<Named>(sql`
    select 'products' as type, id, slug, ${name} as name from products
      where ${isWanted} and exists (select from listings where listings.product_id = products.id)
    union all select 'categories', id, slug, ${name} from categories where ${isWanted}
    union all select 'manufacturers', id, slug, name from manufacturers where ${isWanted}`);
}

/** Products that the store lists, categories and manufacturers, by id. */
export async function readNames(context: StoreContext, ids: string[]): Promise<Map<string, Named>> {
  return new Map((await readNamed(context, sql`id`, ids)).map((named) => [named.id, named]));
}

export const readBySlug = (context: StoreContext, slugs: string[]): Promise<Named[]> =>
  readNamed(context, sql`slug`, slugs);
