import { sql } from 'drizzle-orm';
import { z } from 'zod';
import { pathInLanguage } from '@/lib/platform/i18n/language-paths';
import { defineOperation } from '@/lib/platform/operations/define';
import { found } from '@/lib/platform/operations/problem';
import { publicSlugs } from './public-slugs';

/** The protocol's limit for one file. */
const MOST_ADDRESSES = 50_000;

const FIXED_PATHS = ['/', '/products', '/new', '/specials', '/best-sellers', '/manufacturers', '/contact'];

export const getSitemap = defineOperation({
  name: 'getSitemap',
  summary: "List the addresses of the store's public pages in all its languages, in parts of at most 50,000",
  route: 'GET /sitemap',
  access: 'public',
  input: z.object({ part: z.coerce.number<number | string>().int().min(1).max(100_000).default(1) }),
  output: z.object({ parts: z.int(), addresses: z.array(z.string()) }),
  async run({ db, store }, { part }) {
    const languages = [store.language, ...store.furtherLanguages];
    const pagesInPart = Math.floor(MOST_ADDRESSES / languages.length);
    const sources = [
      sql`select '' as kind, unnest(${sql.param(FIXED_PATHS)}::text[]) as slug`,
      ...Object.entries(publicSlugs).map(([kind, slugs]) => sql`select ${kind}::text, slug from (${slugs}) slugs`),
    ];
    const rows = await db.execute<{ kind: string; slug: string; total: number }>(sql`
      select kind, slug, (count(*) over ())::int as total from (${sql.join(sources, sql` union all `)}) everything
      order by kind, slug collate "C" limit ${pagesInPart} offset ${(part - 1) * pagesInPart}`);
    return {
      parts: Math.ceil(found(rows[0]).total / pagesInPart),
      addresses: rows.flatMap(({ kind, slug }) => {
        const path = kind ? `/${kind}/${encodeURIComponent(slug)}` : slug;
        return languages.map((language) => store.url + pathInLanguage(store, language, path));
      }),
    };
  },
});
