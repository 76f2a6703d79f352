import { sql } from 'drizzle-orm';
import { homeSections } from '@/lib/engine/content/home/schema';
import { links } from '@/lib/engine/content/links/schema';
import { pages } from '@/lib/engine/content/pages/schema';
import type { TextKind } from './text-kind';

/** Standard titles and labels are in the message catalogues, so only rows with words of their own are listed. */
export const contentTexts: TextKind[] = [
  {
    code: 'pages',
    title: 'admin.pages.title',
    panel: 'content',
    key: pages.id,
    fields: {
      title: { label: 'admin.pages.pageTitle', column: pages.title, most: 200 },
      body: { label: 'admin.pages.text', column: pages.body, most: 200_000, format: 'html' },
    },
  },
  {
    code: 'home-page',
    title: 'admin.home-page.title',
    panel: 'content',
    key: homeSections.id,
    where: sql`(home_sections.title <> '{}' or home_sections.body <> '{}')`,
    fields: {
      title: { label: 'admin.home-page.heading', column: homeSections.title, most: 120 },
      body: { label: 'admin.home-page.text', column: homeSections.body, most: 2000, format: 'lines' },
    },
  },
  {
    code: 'links',
    title: 'admin.menus.texts',
    panel: 'content',
    key: links.id,
    where: sql`links.label <> '{}'`,
    fields: { label: { label: 'admin.links.ownLabel', column: links.label, most: 100 } },
  },
];
