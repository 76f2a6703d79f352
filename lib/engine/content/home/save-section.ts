import { eq, sql } from 'drizzle-orm';
import { z } from 'zod';
import { targetKinds } from '@/lib/engine/content/links/kinds';
import { linkFields, productIdsBySlug, replaceLinks } from '@/lib/engine/content/links/save-links';
import { links } from '@/lib/engine/content/links/schema';
import { lockContent } from '@/lib/engine/content/lock-content';
import { onlyRow } from '@/lib/platform/db/columns';
import type { Db } from '@/lib/platform/db/handles';
import { imageKey, requireUploaded } from '@/lib/platform/files/images';
import { type Localized, withText } from '@/lib/platform/i18n/localized';
import { defineOperation, type StoreContext } from '@/lib/platform/operations/define';
import { id, slug, text } from '@/lib/platform/operations/fields';
import { found, invalidField, wrongState } from '@/lib/platform/operations/problem';
import { MOST_IN_A_SECTION, MOST_SECTIONS, sectionKinds } from './kinds';
import { getHomeSection, type StaffSection, staffSection } from './read-sections';
import { homeSectionProducts, homeSections } from './schema';

type SectionRow = typeof homeSections.$inferSelect;

const sectionFields = z
  .object({
    position: z.int().min(0).describe('From 0 at the top. The others make room.'),
    visible: z.boolean(),
    title: text(120),
    body: text(2000).describe('Plain text'),
    image: imageKey.nullable().describe('For a banner or a story'),
    button: linkFields
      .extend({ kind: z.enum(targetKinds) })
      .nullable()
      .describe('For a banner or a story'),
    count: z.int().min(1).max(MOST_IN_A_SECTION).describe('The most that a list shows'),
    products: z.array(slug).max(MOST_IN_A_SECTION).describe('For `chosen`'),
  })
  .partial();

export const createHomeSection = defineOperation({
  name: 'createHomeSection',
  summary: 'Add a section to the home page, at its end unless a position is given',
  route: 'POST /admin/home-sections',
  status: 201,
  access: { panel: 'content', right: 'insert' },
  input: sectionFields.extend({ kind: z.enum(sectionKinds) }),
  output: staffSection,
  async run(context, { kind, ...fields }) {
    const all = await lockSections(context);
    if (all.length >= MOST_SECTIONS) throw wrongState('tooManySections', { most: MOST_SECTIONS });
    const position = (all.at(-1)?.position ?? -1) + 1;
    const section = onlyRow(await context.db.insert(homeSections).values({ kind, position }).returning());
    return saveSection(context, all, section, fields);
  },
});

export const updateHomeSection = defineOperation({
  name: 'updateHomeSection',
  summary: 'Change, move or hide a section of the home page',
  route: 'PATCH /admin/home-sections/{id}',
  access: { panel: 'content', right: 'edit' },
  input: sectionFields.extend({ id }),
  output: staffSection,
  before: getHomeSection.run,
  async run(context, { id, ...fields }) {
    const all = await lockSections(context);
    return saveSection(context, all, found(all.find((section) => section.id === id)), fields);
  },
});

export const deleteHomeSection = defineOperation({
  name: 'deleteHomeSection',
  summary: 'Delete a section of the home page',
  route: 'DELETE /admin/home-sections/{id}',
  access: { panel: 'content', right: 'delete' },
  input: z.object({ id }),
  output: z.object({}),
  before: getHomeSection.run,
  async run(context, { id }) {
    await lockContent(context);
    found((await context.db.delete(homeSections).where(eq(homeSections.id, id)).returning())[0]);
    return {};
  },
});

async function lockSections(context: StoreContext): Promise<SectionRow[]> {
  await lockContent(context);
  return context.db.select().from(homeSections).orderBy(homeSections.position);
}

async function saveSection(
  context: StoreContext,
  all: SectionRow[],
  section: SectionRow,
  { title, body, position, button, products, ...plain }: z.output<typeof sectionFields>,
): Promise<StaffSection> {
  const { db, language } = context;
  const { id } = section;
  // A blank text gives way to the standard one, which its old translations must not outlive.
  const reworded = (old: Localized, typed?: string): Localized => (typed === '' ? {} : withText(old, language, typed));
  await requireUploaded(plain.image, 'image');
  await db
    .update(homeSections)
    .set({ ...plain, title: reworded(section.title, title), body: reworded(section.body, body) })
    .where(eq(homeSections.id, id));
  if (position !== undefined) {
    const others = all.map((other) => other.id).filter((other) => other !== id);
    await renumber(db, others.toSpliced(position, 0, id));
  }
  if (button !== undefined) {
    const placed = button ? [{ link: button, place: { sectionId: id }, field: 'button' }] : [];
    await replaceLinks(context, eq(links.sectionId, id), placed);
  }
  if (products) await chooseProducts(db, id, products);
  return getHomeSection.run(context, { id });
}

async function renumber(db: Db, ids: string[]): Promise<void> {
  await db.update(homeSections).set({ position: sql`array_position(${sql.param(ids)}::uuid[], ${homeSections.id})` });
}

async function chooseProducts(db: Db, sectionId: string, slugs: string[]): Promise<void> {
  const ids = await productIdsBySlug(db, slugs);
  const rows = [...new Set(slugs)].map((slug, position) => {
    const productId = ids.get(slug);
    if (!productId) throw invalidField(`products.${slugs.indexOf(slug)}`, 'unknownTarget');
    return { sectionId, productId, position };
  });
  await db.delete(homeSectionProducts).where(eq(homeSectionProducts.sectionId, sectionId));
  if (rows.length > 0) await db.insert(homeSectionProducts).values(rows);
}
