import { and, eq, not, type SQL, sql } from 'drizzle-orm';
import { z } from 'zod';
import { beginSharedChange } from '@/lib/engine/catalog/guard-siblings';
import { isAnyOf, onlyRow } from '@/lib/platform/db/columns';
import type { Db } from '@/lib/platform/db/handles';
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
  productsTagged,
  requireFreeSlug,
  type StoredLabel,
  slugList,
} from './labels';
import { productTags, tagGroupMembers, tagGroups, tags } from './schema';

const tagView = label.extend({
  groups: z.array(label),
  productCount: z.int().describe("Of the catalogue's products"),
});
export type TagView = z.output<typeof tagView>;

const tagFields = z.object({ name: labelName, slug, groups: slugList.describe('Slugs') }).partial();

const groupsJson = sql<StoredLabel[]>`(
  select coalesce(json_agg(json_build_object('id', g.id, 'slug', g.slug, 'name', g.name) order by g.position, g.slug), '[]')
  from tag_group_members m join tag_groups g on g.id = m.group_id where m.tag_id = tags.id)`;

async function readTags({ db, language }: StoreContext, where?: SQL): Promise<TagView[]> {
  const rows = await db
    .select({ tag: tags, groups: groupsJson, productCount: db.$count(productTags, eq(productTags.tagId, tags.id)) })
    .from(tags)
    .where(where);
  return rows
    .map(({ tag, groups, productCount }) => ({
      ...labelIn(language, tag),
      groups: groups.map((group) => labelIn(language, group)),
      productCount,
    }))
    .sort(byName(language));
}

const readTag = async (context: StoreContext, slug: string): Promise<TagView> =>
  found((await readTags(context, eq(tags.slug, slug)))[0]);

/** The tag keeps its place in the groups that it stays in, and comes last in the others. */
async function putInGroups(db: Db, tagId: string, slugs: string[]): Promise<void> {
  const groupIds = await idsOfSlugs(db, tagGroups, slugs, 'groups');
  await db
    .delete(tagGroupMembers)
    .where(and(eq(tagGroupMembers.tagId, tagId), not(isAnyOf(tagGroupMembers.groupId, groupIds))));
  await db.execute(sql`
    insert into tag_group_members (group_id, tag_id, position)
    select chosen, ${tagId}::uuid, (select coalesce(max(position) + 1, 0) from tag_group_members where group_id = chosen)
    from unnest(${sql.param(groupIds)}::uuid[]) chosen on conflict do nothing`);
}

export const listTags = defineOperation({
  name: 'listTags',
  summary: "List the catalogue's tags, by name",
  route: 'GET /admin/tags',
  access: { panel: 'products', right: 'read' },
  input: pagingInput.extend({ q: text(200).toLowerCase().default(''), group: slug.optional() }),
  output: pageOf(tagView),
  async run(context, { q, group, ...paging }) {
    const matching = (await readTags(context)).filter(
      ({ name, slug, groups }) =>
        `${name} ${slug}`.toLowerCase().includes(q) && (!group || groups.some((own) => own.slug === group)),
    );
    return sliceToPage(matching, paging);
  },
});

export const getTag = defineOperation({
  name: 'getTag',
  summary: 'Read a tag',
  route: 'GET /admin/tags/{tag}',
  access: { panel: 'products', right: 'read' },
  input: z.object({ tag: slug }),
  output: tagView,
  run: (context, { tag }) => readTag(context, tag),
});

export const createTag = defineOperation({
  name: 'createTag',
  summary: 'Add a tag to the catalogue',
  route: 'POST /admin/tags',
  status: 201,
  access: { panel: 'products', right: 'insert' },
  input: tagFields.extend({ name: labelName }),
  output: tagView,
  async run(context, { name, groups = [], ...fields }) {
    const { db, language } = context;
    const slug = await requireFreeSlug(db, tags, fields.slug ?? slugFrom(name));
    const row = { slug, name: withText({}, language, name) };
    await putInGroups(db, onlyRow(await db.insert(tags).values(row).returning()).id, groups);
    return readTag(context, slug);
  },
});

export const updateTag = defineOperation({
  name: 'updateTag',
  summary: 'Change a tag, or the groups that it is in',
  route: 'PATCH /admin/tags/{tag}',
  access: { panel: 'products', right: 'edit' },
  input: tagFields.extend({ tag: slug }),
  output: tagView,
  before: getTag.run,
  async run(context, { tag, name, slug = tag, groups }) {
    const { db, language } = context;
    const stored = await lockLabel(db, tags, tag);
    await beginSharedChange(context, productsTagged([stored.id]));
    if (slug !== tag) await requireFreeSlug(db, tags, slug);
    await db
      .update(tags)
      .set({ slug, name: withText(stored.name, language, name) })
      .where(eq(tags.id, stored.id));
    if (groups) await putInGroups(db, stored.id, groups);
    return readTag(context, slug);
  },
});

export const deleteTag = defineOperation({
  name: 'deleteTag',
  summary: 'Delete a tag, and take it off its products',
  route: 'DELETE /admin/tags/{tag}',
  access: { panel: 'products', right: 'delete' },
  input: z.object({ tag: slug }),
  output: z.object({}),
  before: getTag.run,
  async run(context, { tag }) {
    const { id } = await lockLabel(context.db, tags, tag);
    await beginSharedChange(context, productsTagged([id]));
    await context.db.delete(tags).where(eq(tags.id, id));
    return {};
  },
});
