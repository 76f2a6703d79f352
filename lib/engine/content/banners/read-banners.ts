import { and, desc, eq, isNotNull, isNull, type SQL } from 'drizzle-orm';
import { z } from 'zod';
import { readLinks, staffLink } from '@/lib/engine/content/links/read-links';
import { links } from '@/lib/engine/content/links/schema';
import { segments } from '@/lib/engine/segments/schema';
import { segmentUsesAsked } from '@/lib/engine/segments/uses';
import { columnInLanguage, contains } from '@/lib/platform/db/columns';
import { inLanguage } from '@/lib/platform/i18n/localized';
import { defineOperation, type StoreContext } from '@/lib/platform/operations/define';
import { id, instant, text } from '@/lib/platform/operations/fields';
import { pageOf, pagingInput, sliceToPage } from '@/lib/platform/operations/paging';
import { found } from '@/lib/platform/operations/problem';
import { bannerPlaces } from './places';
import { banners } from './schema';

export type BannerRow = typeof banners.$inferSelect;

export const staffBanner = z.object({
  id,
  title: z.string(),
  body: z.string(),
  button: staffLink.nullable(),
  place: z.enum(bannerPlaces),
  segmentId: id.nullable().describe('Null for everybody'),
  segment: z.string().nullable().describe('Its name'),
  active: z.boolean(),
  priority: z.int(),
  startsAt: instant.nullable(),
  endsAt: instant.nullable().describe('The first instant without it'),
  state: z.enum(['running', 'scheduled', 'ended', 'off']),
});
export type StaffBanner = z.output<typeof staffBanner>;

/** Of those that compete for a place: the higher priority, then the one for a segment, then the newer. */
export const byPrecedence = [desc(banners.priority), isNull(banners.segmentId), desc(banners.createdAt), banners.id];

export function stateOf({ active, startsAt, endsAt }: BannerRow, now: Date): StaffBanner['state'] {
  if (!active) return 'off';
  if (endsAt && endsAt <= now) return 'ended';
  return startsAt && startsAt > now ? 'scheduled' : 'running';
}

async function readBanners(context: StoreContext, where?: SQL): Promise<StaffBanner[]> {
  const { db, language, now } = context;
  const rows = await db
    .select({ banner: banners, segment: segments.name })
    .from(banners)
    .leftJoin(segments, eq(segments.id, banners.segmentId))
    .where(where)
    .orderBy(...byPrecedence);
  const buttons = await readLinks(context, isNotNull(links.bannerId));
  return rows.map(({ banner, segment }) => {
    const { id, place, segmentId, active, priority } = banner;
    return {
      ...{ id, place, segmentId, segment, active, priority },
      title: inLanguage(banner.title, language),
      body: inLanguage(banner.body, language),
      button: buttons.find((button) => button.place.bannerId === id)?.link ?? null,
      startsAt: banner.startsAt?.toISOString() ?? null,
      endsAt: banner.endsAt?.toISOString() ?? null,
      state: stateOf(banner, now),
    };
  });
}

export async function readBanner(context: StoreContext, { id }: { id: string }): Promise<StaffBanner> {
  return found((await readBanners(context, eq(banners.id, id)))[0]);
}

export const listBanners = defineOperation({
  name: 'listBanners',
  summary: 'List the banners by place, and within a place in their order of precedence',
  route: 'GET /admin/banners',
  access: { panel: 'content', right: 'read' },
  input: pagingInput.extend({ q: text(200).optional(), place: z.enum(bannerPlaces).optional() }),
  output: pageOf(staffBanner),
  async run(context, { q, place, ...paging }) {
    const where = and(
      place && eq(banners.place, place),
      q ? contains(columnInLanguage(banners.title, context.language), q) : undefined,
    );
    const all = await readBanners(context, where);
    return sliceToPage(
      all.toSorted((a, b) => bannerPlaces.indexOf(a.place) - bannerPlaces.indexOf(b.place)),
      paging,
    );
  },
});

export const getBanner = defineOperation({
  name: 'getBanner',
  summary: 'Read a banner',
  route: 'GET /admin/banners/{id}',
  access: { panel: 'content', right: 'read' },
  input: z.object({ id }),
  output: staffBanner,
  run: readBanner,
});

export const bannersOfSegment = segmentUsesAsked.listener(async ({ db, language }, { segmentId, uses }) => {
  for (const { id, title } of await db.select().from(banners).where(eq(banners.segmentId, segmentId)))
    uses.push({ kind: 'banner', id, name: inLanguage(title, language) });
});
