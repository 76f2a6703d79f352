import { lockCategories } from '@/lib/engine/catalog/save-category';
import { categories } from '@/lib/engine/catalog/schema';
import type { ImportRun } from '@/lib/engine/transfer/import-run';
import { keyOf, type LabelDraft, type Text } from '@/lib/engine/transfer/products/drafts';
import { type Notes, oncePerRun } from '@/lib/engine/transfer/products/planning';
import { nameAndSlug, textIn, withTexts } from '@/lib/engine/transfer/products/texts';
import type { Target } from '@/lib/engine/transfer/products/upsert';
import { slugFrom } from '@/lib/platform/text/slugs';
import { Register } from './register';

export type Category = Omit<typeof categories.$inferSelect, 'storeId' | 'customFields'>;

const target: Target<Category> = {
  table: 'categories',
  types: {
    id: 'uuid',
    parentId: 'uuid',
    slug: 'text',
    name: 'jsonb',
    description: 'jsonb',
    image: 'text',
    position: 'int',
  },
  key: 'store_id, id',
  fixed: ['id', 'slug'],
};

const placeOf = (parentId: string | null, name: string): string => keyOf([parentId ?? '', name]);

/** The store's tree, with what the file adds to it. */
export class CategoryTree extends Register<Category> {
  private readonly idsByPlace = new Map<string, string[]>();
  private readonly idsByName = new Map<string, string>();
  private readonly idsBySlug = new Map<string, string>();

  constructor(
    private readonly run: ImportRun,
    stored: Category[],
  ) {
    super(target, stored, ({ slug }) => slug);
    // Namesakes pair off in the order that they were made in, and a later one has the longer slug.
    const { compare } = new Intl.Collator('en', { numeric: true });
    const inOrder = stored.toSorted((a, b) => a.slug.length - b.slug.length || compare(a.slug, b.slug));
    for (const category of inOrder) this.remember(category, this.nameOf(category));
  }

  withSlug(slug: string): Category | undefined {
    return this.get(this.idsBySlug.get(slug) ?? null);
  }

  /** The first with this name in this parent, or a later one. */
  inside(parentId: string | null, name: string, nth = 0): Category | undefined {
    return this.get(this.idsByPlace.get(placeOf(parentId, name))?.[nth] ?? null);
  }

  /** The category at the end of a path of names. Those that are missing are added. */
  along(path: (Text | LabelDraft)[], isFromTop: boolean, row: number, notes: Notes): Category | undefined {
    let parent: Category | undefined;
    for (const { name: text, slug } of path.map(nameAndSlug)) {
      const name = textIn(text, this.run.context.language);
      const namesakes = this.idsByPlace.get(placeOf(parent?.id ?? null, name))?.flatMap((id) => this.get(id) ?? []);
      const known = parent || isFromTop ? this.among(namesakes, slug) : this.anywhere(name, row, notes);
      if (known || slug || slugFrom(name)) parent = known ?? this.addInside(parent, text, row, slug);
      else notes.warn(row, 'badCategory', { value: name });
    }
    return parent;
  }

  addInside(parent: Category | undefined, text: Text, row: number, givenSlug?: string): Category {
    const { language } = this.run.context;
    const own = givenSlug ?? (slugFrom(textIn(text, language)) || 'category');
    const wish = parent && !givenSlug && this.idsBySlug.has(own) ? slugFrom(`${parent.slug} ${own}`) : own;
    const name = withTexts(undefined, language, text);
    const blank = { parentId: parent?.id ?? null, name, description: {}, image: null, position: 0 };
    const category = this.add(row, wish, (id, slug) => ({ id, slug, ...blank }));
    this.remember(category, this.nameOf(category));
    return category;
  }

  /** Keeps and counts it, after those above it. */
  use(category: Category, row: number): void {
    if (this.isKept(category.id)) return;
    const { tally } = this.run;
    for (const each of this.pathTo(category).filter((each) => this.keep(each))) {
      if (this.isNew(each.id))
        tally.show('categories', 'created', () => ({ row, label: this.labelOf(each), changes: [] }));
      else tally.count('categories', 'unchanged');
    }
  }

  labelOf(category: Category): string {
    return this.pathTo(category)
      .map((each) => this.nameOf(each))
      .join(' › ');
  }

  private pathTo(category: Category): Category[] {
    const path: Category[] = [];
    for (let next = this.get(category.id); next; next = this.get(next.parentId)) path.push(next);
    return path.reverse();
  }

  private anywhere(name: string, row: number, notes: Notes): Category | undefined {
    const known = this.get(this.idsByName.get(name.toLowerCase()) ?? null);
    if (known) return known;
    const namesake = this.withSlug(slugFrom(name));
    if (!namesake) return undefined;
    notes.warn(row, 'otherCategory', { value: name, other: this.nameOf(namesake) });
    this.idsByName.set(name.toLowerCase(), namesake.id);
    return namesake;
  }

  private nameOf({ name }: Category): string {
    return textIn(name, this.run.context.language);
  }

  private remember({ id, parentId, slug }: Category, name: string): void {
    const place = placeOf(parentId, name);
    const isFirstInPlace = !this.idsByPlace.get(place)?.push(id);
    if (isFirstInPlace) this.idsByPlace.set(place, [id]);
    const anywhere = name.toLowerCase();
    if (!this.idsByName.has(anywhere) || (isFirstInPlace && !parentId)) this.idsByName.set(anywhere, id);
    this.idsBySlug.set(slug, id);
  }
}

export const categoriesOf = oncePerRun(async (run) => {
  const { context } = run;
  return new CategoryTree(run, await (run.writes ? lockCategories(context) : context.db.select().from(categories)));
});
