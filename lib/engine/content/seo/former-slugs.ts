import { and, eq, sql } from 'drizzle-orm';
import { z } from 'zod';
import type { Db } from '@/lib/platform/db/handles';
import { defineOperation } from '@/lib/platform/operations/define';
import { slug } from '@/lib/platform/operations/fields';
import { found } from '@/lib/platform/operations/problem';
import { publicSlugs } from './public-slugs';
import { formerSlugs, sluggedKinds } from './schema';

export const getPresentSlug = defineOperation({
  name: 'getPresentSlug',
  summary: 'Find what a slug has been changed to, if shoppers can open that',
  route: 'GET /former-slugs/{kind}/{former}',
  access: 'public',
  input: z.object({ kind: z.enum(sluggedKinds), former: slug }),
  output: z.object({ slug: z.string() }),
  async run({ db }, { kind, former }) {
    const isPublic = sql`${formerSlugs.present} in (${publicSlugs[kind]})`;
    const [row] = await db
      .select({ slug: formerSlugs.present })
      .from(formerSlugs)
      .where(and(eq(formerSlugs.kind, kind), eq(formerSlugs.former, former), isPublic));
    return found(row);
  },
});

/** A store that joins a catalogue gets copies under new slugs, which no trigger sees. It takes the mall's handle. */
export async function rememberRenames(
  db: Db,
  storeId: string,
  table: string,
  renamed: { from: string; to: string }[],
): Promise<void> {
  if (renamed.length === 0 || !sluggedKinds.some((kind) => kind === table)) return;
  const [were, are] = [renamed.map(({ from }) => from), renamed.map(({ to }) => to)];
  await db.execute(
    sql`select remember_slugs(${storeId}::uuid, ${table}::text, ${sql.param(were)}::text[], ${sql.param(are)}::text[])`,
  );
}
