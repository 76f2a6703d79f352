import { eq, type SQL, sql } from 'drizzle-orm';
import { z } from 'zod';
import { beginSharedChange } from '@/lib/engine/catalog/guard-siblings';
import { onlyRow } from '@/lib/platform/db/columns';
import { withText } from '@/lib/platform/i18n/localized';
import { defineOperation, type StoreContext } from '@/lib/platform/operations/define';
import { slug, text } from '@/lib/platform/operations/fields';
import { pageOf, pagingInput, sliceToPage } from '@/lib/platform/operations/paging';
import { found } from '@/lib/platform/operations/problem';
import { slugFrom } from '@/lib/platform/text/slugs';
import {
  byName,
  idsOfSlugs,
  label,
  labelIn,
  labelName,
  lockLabel,
  newTagNames,
  productsTagged,
  requireFreeSlug,
  type StoredLabel,
  slugList,
  tagIdsByName,
} from './labels';
import { tagGroupMembers, tagGroups, tags } from './schema';

const tagGroupView = label.extend({ position: z.int(), tags: z.array(label) });
export type TagGroupView = z.output<typeof tagGroupView>;

const groupFields = z
  .object({
    name: labelName,
    slug,
    position: z.int().min(0).max(1_000_000).describe('Lower comes first; equals go by name'),
    tags: slugList.describe('Slugs, in the order shown'),
    newTags: newTagNames,
  })
  .partial();

const tagsJson = sql<StoredLabel[]>`(
  select coalesce(json_agg(json_build_object('id', t.id, 'slug', t.slug, 'name', t.name) order by m.position, t.slug), '[]')
  from tag_group_members m join tags t on t.id = m.tag_id where m.group_id = tag_groups.id)`;

export async function readTagGroups({ db, language }: StoreContext, where?: SQL): Promise<TagGroupView[]> {
  const rows = await db.select({ group: tagGroups, tags: tagsJson }).from(tagGroups).where(where);
  const compareNames = byName(language);
  return rows
    .map(({ group, tags }) => ({
      ...labelIn(language, group),
      position: group.position,
      tags: tags.map((tag) => labelIn(language, tag)),
    }))
    .sort((a, b) => a.position - b.position || compareNames(a, b));
}

const readTagGroup = async (context: StoreContext, slug: string): Promise<TagGroupView> =>
  found((await readTagGroups(context, eq(tagGroups.slug, slug)))[0]);

const tagIdsIn = async (context: StoreContext, slug: string): Promise<string[]> =>
  (await readTagGroup(context, slug)).tags.map(({ id }) => id);

async function saveGroup(
  context: StoreContext,
  group: StoredLabel,
  { name, slug = group.slug, position, tags: slugs, newTags }: z.output<typeof groupFields>,
): Promise<TagGroupView> {
  const { db, language } = context;
  const before = await tagIdsIn(context, group.slug);
  const named = slugs ? await idsOfSlugs(db, tags, slugs, 'tags') : before;
  const after = [...new Set([...named, ...(await tagIdsByName(context, newTags))])];
  await beginSharedChange(context, productsTagged([...before, ...after]));
  if (slug !== group.slug) await requireFreeSlug(db, tagGroups, slug);
  await db
    .update(tagGroups)
    .set({ slug, position, name: withText(group.name, language, name) })
    .where(eq(tagGroups.id, group.id));
  await db.delete(tagGroupMembers).where(eq(tagGroupMembers.groupId, group.id));
  if (after.length > 0)
    await db.insert(tagGroupMembers).values(after.map((tagId, position) => ({ groupId: group.id, tagId, position })));
  return readTagGroup(context, slug);
}

export const listTagGroups = defineOperation({
  name: 'listTagGroups',
  summary: "List the catalogue's tag groups, each with its tags",
  route: 'GET /admin/tag-groups',
  access: { panel: 'products', right: 'read' },
  input: pagingInput.extend({ q: text(200).toLowerCase().default('') }),
  output: pageOf(tagGroupView),
  async run(context, { q, ...paging }) {
    const matching = (await readTagGroups(context)).filter(({ name, slug }) =>
      `${name} ${slug}`.toLowerCase().includes(q),
    );
    return sliceToPage(matching, paging);
  },
});

export const getTagGroup = defineOperation({
  name: 'getTagGroup',
  summary: 'Read a tag group',
  route: 'GET /admin/tag-groups/{group}',
  access: { panel: 'products', right: 'read' },
  input: z.object({ group: slug }),
  output: tagGroupView,
  run: (context, { group }) => readTagGroup(context, group),
});

export const createTagGroup = defineOperation({
  name: 'createTagGroup',
  summary: 'Add a tag group, which shoppers get as a filter',
  route: 'POST /admin/tag-groups',
  status: 201,
  access: { panel: 'products', right: 'insert' },
  input: groupFields.extend({ name: labelName }),
  output: tagGroupView,
  async run(context, fields) {
    const slug = await requireFreeSlug(context.db, tagGroups, fields.slug ?? slugFrom(fields.name));
    return saveGroup(context, onlyRow(await context.db.insert(tagGroups).values({ slug }).returning()), fields);
  },
});

export const updateTagGroup = defineOperation({
  name: 'updateTagGroup',
  summary: 'Change a tag group, its tags or their order',
  route: 'PATCH /admin/tag-groups/{group}',
  access: { panel: 'products', right: 'edit' },
  input: groupFields.extend({ group: slug }),
  output: tagGroupView,
  before: getTagGroup.run,
  run: async (context, { group, ...fields }) =>
    saveGroup(context, await lockLabel(context.db, tagGroups, group), fields),
});

export const deleteTagGroup = defineOperation({
  name: 'deleteTagGroup',
  summary: 'Delete a tag group. Its tags stay on their products.',
  route: 'DELETE /admin/tag-groups/{group}',
  access: { panel: 'products', right: 'delete' },
  input: z.object({ group: slug }),
  output: z.object({}),
  before: getTagGroup.run,
  async run(context, { group }) {
    const { id } = await lockLabel(context.db, tagGroups, group);
    await beginSharedChange(context, productsTagged(await tagIdsIn(context, group)));
    await context.db.delete(tagGroups).where(eq(tagGroups.id, id));
    return {};
  },
});
