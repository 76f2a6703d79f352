import { eq, sql } from 'drizzle-orm';
import { z } from 'zod';
import { editedValues } from '@/lib/engine/fields/judge';
import { ruleIssues } from '@/lib/engine/fields/rules';
import { customChanges } from '@/lib/engine/fields/values';
import { onlyRow } from '@/lib/platform/db/columns';
import { imageKey, requireUploaded } from '@/lib/platform/files/images';
import { inLanguage, withText } from '@/lib/platform/i18n/localized';
import { defineOperation, type StoreContext } from '@/lib/platform/operations/define';
import { requiredText, slug, text } from '@/lib/platform/operations/fields';
import { found, invalidField, slugTaken } from '@/lib/platform/operations/problem';
import { slugFrom } from '@/lib/platform/text/slugs';
import { type CategoryView, categoryView, readCategoryTree } from './category-tree';
import { getCategory } from './read-categories';
import { categories } from './schema';

type CategoryRow = typeof categories.$inferSelect;

const LAST_POSITION = 1_000_000;

const categoryName = requiredText(255);
const categoryFields = z
  .object({
    name: categoryName,
    slug,
    description: text(2000),
    parent: slug.nullable().describe("The parent's slug"),
    image: imageKey.nullable(),
    position: z.int().min(0).max(LAST_POSITION).describe('Lower comes first; equals go by name'),
    customFields: customChanges,
  })
  .partial();

export const createCategory = defineOperation({
  name: 'createCategory',
  summary: 'Add a category',
  route: 'POST /admin/categories',
  status: 201,
  access: { panel: 'categories', right: 'insert' },
  input: categoryFields.extend({ name: categoryName }),
  output: categoryView,
  async run(context, fields) {
    const all = await lockCategories(context);
    const slug = fields.slug ?? slugFrom(fields.name);
    if (!slug) throw invalidField('slug', 'required');
    if (all.some((other) => other.slug === slug)) throw slugTaken(slug);
    const customFields = editedValues(
      context.store,
      { owner: 'category', by: 'staff', given: fields.customFields, isWhole: true },
      ruleIssues(context.store, 'category', { name: fields.name, description: fields.description ?? '' }),
    );
    return saveCategory(
      context,
      all,
      onlyRow(await context.db.insert(categories).values({ slug, customFields }).returning()),
      {
        position: lastPlaceIn(all, fields.parent),
        ...fields,
      },
    );
  },
});

export const updateCategory = defineOperation({
  name: 'updateCategory',
  summary: 'Change or move a category',
  route: 'PATCH /admin/categories/{category}',
  access: { panel: 'categories', right: 'edit' },
  input: categoryFields.extend({ category: slug }),
  output: categoryView,
  before: getCategory.run,
  async run(context, { category: currentSlug, ...fields }) {
    const all = await lockCategories(context);
    const category = found(all.find(({ slug }) => slug === currentSlug));
    const rival = all.find((other) => other.slug === fields.slug && other !== category);
    if (rival) throw slugTaken(rival.slug);
    const { store, language } = context;
    const before = {
      name: inLanguage(category.name, language),
      description: inLanguage(category.description, language),
    };
    const customFields = editedValues(
      store,
      { owner: 'category', by: 'staff', given: fields.customFields, before: category.customFields },
      ruleIssues(store, 'category', fields, { before }),
    );
    return saveCategory(context, all, { ...category, customFields }, fields);
  },
});

export const deleteCategory = defineOperation({
  name: 'deleteCategory',
  summary: 'Delete a category. Its products stay, and the categories inside it move up.',
  route: 'DELETE /admin/categories/{category}',
  access: { panel: 'categories', right: 'delete' },
  input: z.object({ category: slug }),
  output: z.object({}),
  before: getCategory.run,
  async run(context, { category }) {
    const { id, parentId } = found((await lockCategories(context)).find(({ slug }) => slug === category));
    await context.db.update(categories).set({ parentId }).where(eq(categories.parentId, id));
    await context.db.delete(categories).where(eq(categories.id, id));
    return {};
  },
});

/** One change to a store's tree at a time: two moves that are each sound could make a loop together. */
export async function lockCategories({ db, store, invalidate }: StoreContext): Promise<CategoryRow[]> {
  await db.execute(sql`select pg_advisory_xact_lock(hashtext(${`categories ${store.id}`}))`);
  invalidate(`store:${store.id}`);
  return db.select().from(categories);
}

async function saveCategory(
  context: StoreContext,
  all: CategoryRow[],
  category: CategoryRow,
  { name, description, parent, ...plain }: z.output<typeof categoryFields>,
): Promise<CategoryView> {
  await requireUploaded(plain.image, 'image');
  await context.db
    .update(categories)
    .set({
      ...plain,
      customFields: category.customFields,
      name: withText(category.name, context.language, name),
      description: withText(category.description, context.language, description),
      parentId: parent && parentIdFor(category, parent, all),
    })
    .where(eq(categories.id, category.id));
  return found((await readCategoryTree(context, 'staff')).find(({ id }) => id === category.id));
}

/** Among categories that have been put in order, a new one comes last. Else it goes by its name, as they do. */
function lastPlaceIn(all: CategoryRow[], parent: string | null | undefined): number {
  const parentId = all.find(({ slug }) => slug === parent)?.id ?? null;
  const last = Math.max(0, ...all.filter((other) => other.parentId === parentId).map(({ position }) => position));
  return last === 0 ? 0 : Math.min(last + 1, LAST_POSITION);
}

function parentIdFor(category: CategoryRow, parentSlug: string, all: CategoryRow[]): string {
  const parent = all.find(({ slug }) => slug === parentSlug);
  if (!parent) throw invalidField('parent', 'unknownCategory', { slug: parentSlug });
  const isWithin = (row: CategoryRow | undefined): boolean =>
    row !== undefined && (row.id === category.id || isWithin(all.find(({ id }) => id === row.parentId)));
  if (isWithin(parent)) throw invalidField('parent', 'categoryLoop');
  return parent.id;
}
