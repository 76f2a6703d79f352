import { eq } from 'drizzle-orm';
import { z } from 'zod';
import { MOST_ENTRIES, menuNames } from '@/lib/engine/content/links/kinds';
import { linkFields, type PlacedLink, replaceLinks } from '@/lib/engine/content/links/save-links';
import { links } from '@/lib/engine/content/links/schema';
import { lockContent } from '@/lib/engine/content/lock-content';
import { defineOperation } from '@/lib/platform/operations/define';
import { readMenus, staffMenu } from './read-menus';

const namedMenu = z.object({ menu: z.enum(menuNames) });
const entryFields = linkFields.extend({
  children: z
    .array(linkFields.extend({ children: z.array(z.unknown()).max(0, 'menuTooDeep').optional() }))
    .max(MOST_ENTRIES)
    .default([]),
});

export const getStaffMenu = defineOperation({
  name: 'getStaffMenu',
  summary: "Read the header's or the footer's menu as it was put together, links to drafts too",
  route: 'GET /admin/menus/{menu}',
  access: { panel: 'content', right: 'read' },
  input: namedMenu,
  output: staffMenu,
  run: async (context, { menu }) => (await readMenus(context))[menu],
});

export const updateMenu = defineOperation({
  name: 'updateMenu',
  summary: "Replace a menu's entries. With none, it is the standard menu again.",
  route: 'PATCH /admin/menus/{menu}',
  access: { panel: 'content', right: 'edit' },
  input: namedMenu.extend({ entries: z.array(entryFields).max(MOST_ENTRIES) }),
  output: staffMenu,
  before: getStaffMenu.run,
  async run(context, { menu, entries }) {
    await lockContent(context);
    const placed = entries.flatMap((entry, position): PlacedLink[] => [
      { link: entry, place: { menu, position }, field: `entries.${position}` },
      ...entry.children.map((link, at) => ({
        link,
        place: { menu, position, innerPosition: at + 1 },
        field: `entries.${position}.children.${at}`,
      })),
    ]);
    await replaceLinks(context, eq(links.menu, menu), placed);
    return getStaffMenu.run(context, { menu });
  },
});
