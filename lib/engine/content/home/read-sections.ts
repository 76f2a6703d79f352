import { eq, isNotNull } from 'drizzle-orm';
import { z } from 'zod';
import { products } from '@/lib/engine/catalog/schema';
import { readLinks, staffLink } from '@/lib/engine/content/links/read-links';
import { links } from '@/lib/engine/content/links/schema';
import { inLanguage } from '@/lib/platform/i18n/localized';
import { defineOperation, type StoreContext } from '@/lib/platform/operations/define';
import { id } from '@/lib/platform/operations/fields';
import { pageOf } from '@/lib/platform/operations/paging';
import { found } from '@/lib/platform/operations/problem';
import { sectionKinds } from './kinds';
import { homeSectionProducts, homeSections } from './schema';

export const staffSection = z.object({
  id,
  kind: z.enum(sectionKinds),
  position: z.int(),
  visible: z.boolean(),
  title: z.string().describe("Blank for the standard title, or in a banner for the store's headline"),
  body: z.string(),
  image: z.string().nullable(),
  count: z.int(),
  button: staffLink.nullable(),
  products: z.array(z.string()).describe('The slugs of the chosen products'),
});
export type StaffSection = z.output<typeof staffSection>;

/** From the top of the page down, hidden ones too. */
export async function readSections(context: StoreContext): Promise<StaffSection[]> {
  const { db, language } = context;
  const [sections, buttons, chosen] = await Promise.all([
    db.select().from(homeSections).orderBy(homeSections.position),
    readLinks(context, isNotNull(links.sectionId)),
    db
      .select({ sectionId: homeSectionProducts.sectionId, slug: products.slug })
      .from(homeSectionProducts)
      .innerJoin(products, eq(products.id, homeSectionProducts.productId))
      .orderBy(homeSectionProducts.position),
  ]);
  return sections.map(({ id, kind, visible, title, body, image, count }, position) => ({
    ...{ id, kind, position, visible, image, count },
    title: inLanguage(title, language),
    body: inLanguage(body, language),
    button: buttons.find(({ place }) => place.sectionId === id)?.link ?? null,
    products: chosen.filter(({ sectionId }) => sectionId === id).map(({ slug }) => slug),
  }));
}

export const listHomeSections = defineOperation({
  name: 'listHomeSections',
  summary: "List the home page's sections in their order, hidden ones too",
  route: 'GET /admin/home-sections',
  access: { panel: 'content', right: 'read' },
  input: z.object({}),
  output: pageOf(staffSection),
  async run(context) {
    const items = await readSections(context);
    return { items, total: items.length, nextCursor: null };
  },
});

export const getHomeSection = defineOperation({
  name: 'getHomeSection',
  summary: 'Read a section of the home page',
  route: 'GET /admin/home-sections/{id}',
  access: { panel: 'content', right: 'read' },
  input: z.object({ id }),
  output: staffSection,
  run: async (context, { id }) => found((await readSections(context)).find((section) => section.id === id)),
});
