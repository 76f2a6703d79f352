import { sql } from 'drizzle-orm';
import { z } from 'zod';
import { defineOperation, type StoreContext } from '@/lib/platform/operations/define';
import { text } from '@/lib/platform/operations/fields';
import { allowedOrigins } from './schema';

export const ANY_ORIGIN = '*';

function isOrigin(typed: string): boolean {
  if (!/^https?:\/\/[^*\s]+$/i.test(typed) || !URL.canParse(typed)) return false;
  const { href, origin } = new URL(typed);
  return href === `${origin}/`;
}

/** Kept as a browser writes it: in lower case and ASCII, without a default port. */
const origin = text(300)
  .refine((typed) => typed === ANY_ORIGIN || isOrigin(typed), 'origin')
  .transform((typed) => (typed === ANY_ORIGIN ? typed : new URL(typed).origin))
  .describe('Such as https://www.example.com, or * for every site');

const originList = z.object({ origins: z.array(z.string()) });
export type OriginList = z.output<typeof originList>;

async function readOrigins({ db }: StoreContext): Promise<OriginList> {
  const rows = await db.select().from(allowedOrigins).orderBy(allowedOrigins.origin);
  return { origins: rows.map((row) => row.origin) };
}

export const getAllowedOrigins = defineOperation({
  name: 'getAllowedOrigins',
  summary: "Read which other sites' scripts may call this store's API (CORS)",
  route: 'GET /admin/allowed-origins',
  access: { panel: 'settings', right: 'read' },
  input: z.object({}),
  output: originList,
  run: readOrigins,
});

export const setAllowedOrigins = defineOperation({
  name: 'setAllowedOrigins',
  summary: "Replace the list of other sites whose scripts may call this store's API (CORS)",
  route: 'PATCH /admin/allowed-origins',
  access: { panel: 'settings', right: 'edit' },
  input: z.object({ origins: z.array(origin).max(50) }),
  output: originList,
  before: readOrigins,
  async run(context, { origins }) {
    const { db, store } = context;
    // Two lists saved at once would otherwise add up.
    await db.execute(sql`select from store_settings for no key update`);
    await db.delete(allowedOrigins);
    if (origins.length > 0) await db.insert(allowedOrigins).values([...new Set(origins)].map((origin) => ({ origin })));
    context.invalidate(`settings:${store.id}`);
    return readOrigins(context);
  },
});
