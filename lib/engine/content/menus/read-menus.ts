import { isNotNull } from 'drizzle-orm';
import { z } from 'zod';
import { type LinkKind, type MenuName, menuNames } from '@/lib/engine/content/links/kinds';
import { readLinks, type StaffLink, staffLink, standardName } from '@/lib/engine/content/links/read-links';
import { links } from '@/lib/engine/content/links/schema';
import type { StoreContext } from '@/lib/platform/operations/define';

const staffEntry = staffLink.extend({ children: z.array(staffLink) });
export const staffMenu = z.object({
  menu: z.enum(menuNames),
  isStandard: z.boolean().describe('The store has not made one of its own'),
  entries: z.array(staffEntry),
});

export type StaffEntry = z.output<typeof staffEntry>;
export type StaffMenu = z.output<typeof staffMenu>;

function standardEntries(context: StoreContext, menu: MenuName): StaffEntry[] {
  const entry = (kind: LinkKind, target = '', children: StaffLink[] = []): StaffEntry => ({
    ...{ kind, target, children },
    label: '',
    name: standardName(context, kind, target),
    isDraft: false,
  });
  const shop = [entry('built-in', 'products'), entry('categories')];
  if (menu === 'header') return shop;
  const service = ['search', 'account', 'cart', 'contact'].map((name) => entry('built-in', name));
  return [
    entry('heading', 'shop', shop),
    entry('heading', 'service', service),
    entry('heading', 'information', [entry('pages')]),
  ];
}

export async function readMenus(context: StoreContext): Promise<Record<MenuName, StaffMenu>> {
  const stored = await readLinks(context, isNotNull(links.menu));
  function menuNamed(menu: MenuName): StaffMenu {
    const entries: StaffEntry[] = [];
    const parentAt = new Map<number, StaffEntry>();
    for (const { place, link } of stored.filter(({ place }) => place.menu === menu)) {
      const entry = { ...link, children: [] };
      if (place.innerPosition === 0) parentAt.set(place.position, entry);
      const parent = place.innerPosition > 0 ? parentAt.get(place.position) : undefined;
      if (parent) parent.children.push(link);
      else entries.push(entry);
    }
    const isStandard = entries.length === 0;
    return { menu, isStandard, entries: isStandard ? standardEntries(context, menu) : entries };
  }
  return { header: menuNamed('header'), footer: menuNamed('footer') };
}
