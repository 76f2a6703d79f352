import { load, loadAll } from '@/components/admin/load';
import { categoryChoice } from '@/components/admin/panels/choices';
import { currentView } from '@/components/admin/view';
import type { Choice } from '@/components/ui/fields';
import { getCategoryTree } from '@/lib/engine/catalog/read-categories';
import { builtIns } from '@/lib/engine/content/links/kinds';
import { listStaffPages } from '@/lib/engine/content/pages/read-pages';

/** The targets that are few enough for a list. A product is searched for. */
export type LinkChoices = Record<'category' | 'page' | 'built-in', Choice[]>;

export async function loadLinkChoices(): Promise<LinkChoices> {
  const [{ t }, tree, pages] = await Promise.all([currentView(), load(getCategoryTree, {}), loadAll(listStaffPages)]);
  return {
    category: tree.items.map(categoryChoice),
    page: pages.map(({ slug, title, published }) => ({
      value: slug,
      label: published ? title : t('admin.links.draft', { name: title }),
    })),
    'built-in': builtIns.map((name) => ({ value: name, label: t(`storefront.links.${name}`) })),
  };
}
