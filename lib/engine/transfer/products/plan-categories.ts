import { randomUUID } from 'node:crypto';
import type { Findings } from '@/lib/engine/transfer/findings';
import { inLanguage, type Localized } from '@/lib/platform/i18n/localized';
import { freeCode, slugFrom } from '@/lib/platform/text/slugs';
import { keyOf } from './drafts';
import type { StoredCategory } from './stored';

export interface PlannedCategory {
  id: string;
  parentId: string | null;
  slug: string;
  name: Localized;
}

/** Gives the categories along a path of names, outermost first, and plans those that are missing. */
export function categoryFinder(
  stored: StoredCategory[],
  language: string,
  findings: Findings,
): (path: string[], row: number) => PlannedCategory[] {
  const byName = new Map<string, PlannedCategory>();
  const bySlug = new Map<string, PlannedCategory>();
  function remember(category: PlannedCategory, name: string): PlannedCategory {
    const anywhere = keyOf([name]);
    if (!category.parentId || !byName.has(anywhere)) byName.set(anywhere, category);
    if (category.parentId) byName.set(keyOf([category.parentId, name]), category);
    bySlug.set(category.slug, category);
    return category;
  }
  for (const category of stored) remember(category, inLanguage(category.name, language));

  /** A path's first name may be anywhere in the tree. Each further one is inside the one before. */
  function find(name: string, parent: PlannedCategory | undefined, row: number): PlannedCategory | undefined {
    const known = byName.get(keyOf(parent ? [parent.id, name] : [name]));
    if (known) return known;
    let slug = slugFrom(name);
    if (!slug) return void findings.warn(row, 'badCategory', { value: name });
    const namesake = bySlug.get(slug);
    if (namesake && !parent) {
      findings.warn(row, 'otherCategory', { value: name, other: inLanguage(namesake.name, language) });
      return remember(namesake, name);
    }
    if (namesake && parent) slug = freeCode(slugFrom(`${parent.slug} ${slug}`), [...bySlug.keys()]);
    return remember({ id: randomUUID(), parentId: parent?.id ?? null, slug, name: { [language]: name } }, name);
  }

  return (path, row) => {
    const found: PlannedCategory[] = [];
    for (const name of path) {
      const category = find(name, found.at(-1), row);
      if (category) found.push(category);
    }
    return found;
  };
}
