import { eq } from 'drizzle-orm';
import { z } from 'zod';
import { targetKinds } from '@/lib/engine/content/links/kinds';
import { linkFields, replaceLinks } from '@/lib/engine/content/links/save-links';
import { links } from '@/lib/engine/content/links/schema';
import { segments } from '@/lib/engine/segments/schema';
import { onlyRow } from '@/lib/platform/db/columns';
import { withText } from '@/lib/platform/i18n/localized';
import { defineOperation, type StoreContext } from '@/lib/platform/operations/define';
import { id, requiredText, text } from '@/lib/platform/operations/fields';
import { found, invalidField, Problem } from '@/lib/platform/operations/problem';
import { instantOf, moment } from '@/lib/platform/time/moments';
import { bannerLimits, bannerPlaces } from './places';
import { type BannerRow, readBanner, type StaffBanner, staffBanner } from './read-banners';
import { banners } from './schema';

const bannerFields = z
  .object({
    title: requiredText(bannerLimits.title),
    body: text(bannerLimits.body),
    button: linkFields.extend({ kind: z.enum(targetKinds) }).nullable(),
    place: z.enum(bannerPlaces),
    segmentId: id.nullable().describe('Null for everybody'),
    active: z.boolean(),
    priority: z.int().min(0).max(bannerLimits.priority).describe('A place shows one banner: the highest that matches'),
    startsAt: moment.nullable(),
    endsAt: moment.nullable(),
  })
  .partial();

async function saveBanner(
  context: StoreContext,
  stored: BannerRow,
  { title, body, button, startsAt, endsAt, ...plain }: z.output<typeof bannerFields>,
): Promise<StaffBanner> {
  const { db, store, language } = context;
  if (plain.segmentId && (await db.$count(segments, eq(segments.id, plain.segmentId))) === 0)
    throw new Problem('not_found', { field: 'segmentId' });
  const dates = { startsAt: stored.startsAt, endsAt: stored.endsAt };
  if (startsAt !== undefined) dates.startsAt = startsAt ? await instantOf(db, startsAt, store.timeZone, 'start') : null;
  if (endsAt !== undefined) dates.endsAt = endsAt ? await instantOf(db, endsAt, store.timeZone, 'end') : null;
  if (dates.startsAt && dates.endsAt && dates.endsAt <= dates.startsAt) throw invalidField('endsAt', 'endsBeforeStart');

  // Translations do not outlive their text.
  const isCleared = body === '' && language === store.language;
  const texts = {
    title: withText(stored.title, language, title),
    body: isCleared ? {} : withText(stored.body, language, body),
  };
  await db
    .update(banners)
    .set({ ...plain, ...dates, ...texts })
    .where(eq(banners.id, stored.id));
  if (button !== undefined) {
    const placed = button ? [{ link: button, place: { bannerId: stored.id }, field: 'button' }] : [];
    await replaceLinks(context, eq(links.bannerId, stored.id), placed);
  }
  context.invalidate(`store:${store.id}`);
  return readBanner(context, stored);
}

export const createBanner = defineOperation({
  name: 'createBanner',
  summary: 'Add a banner, for a segment or for everybody',
  route: 'POST /admin/banners',
  status: 201,
  access: { panel: 'content', right: 'insert' },
  input: bannerFields.required({ title: true, place: true }),
  output: staffBanner,
  async run(context, fields) {
    const blank = onlyRow(await context.db.insert(banners).values({ place: fields.place }).returning());
    return saveBanner(context, blank, fields);
  },
});

export const updateBanner = defineOperation({
  name: 'updateBanner',
  summary: 'Change a banner',
  route: 'PATCH /admin/banners/{id}',
  access: { panel: 'content', right: 'edit' },
  input: bannerFields.extend({ id }),
  output: staffBanner,
  before: readBanner,
  async run(context, { id, ...fields }) {
    const [stored] = await context.db.select().from(banners).where(eq(banners.id, id)).for('no key update');
    return saveBanner(context, found(stored), fields);
  },
});

export const deleteBanner = defineOperation({
  name: 'deleteBanner',
  summary: 'Delete a banner',
  route: 'DELETE /admin/banners/{id}',
  access: { panel: 'content', right: 'delete' },
  input: z.object({ id }),
  output: z.object({}),
  before: readBanner,
  async run({ db, store, invalidate }, { id }) {
    found((await db.delete(banners).where(eq(banners.id, id)).returning())[0]);
    invalidate(`store:${store.id}`);
    return {};
  },
});
