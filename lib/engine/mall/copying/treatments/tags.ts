import { sql } from 'drizzle-orm';
import { categoryTagGroups, productTags, tagGroupMembers, tagGroups, tags } from '@/lib/engine/catalog/tags/schema';
import type { Move, Treatment } from '@/lib/engine/mall/copying/treatment';

const bySlug: Move = { takes: 'all', mergesIf: () => sql`mine.slug = theirs.slug` };

/** On joining, tags and groups of the same slug are one, and a group or a product has the tags of both sides. */
export const tagTreatments: Treatment[] = [
  { table: tags, clone: 'copy', sharing: bySlug, export: 'include' },
  { table: tagGroups, clone: 'copy', sharing: bySlug, export: 'include' },
  {
    table: tagGroupMembers,
    clone: 'copy',
    sharing: {
      takes: 'all',
      mergesIf: (mapped) =>
        sql`${mapped(sql`mine.group_id`)} = theirs.group_id and ${mapped(sql`mine.tag_id`)} = theirs.tag_id`,
    },
    export: 'include',
  },
  {
    table: productTags,
    clone: 'copy',
    sharing: {
      takes: 'parts',
      mergesIf: (mapped) =>
        sql`${mapped(sql`mine.product_id`)} = theirs.product_id and ${mapped(sql`mine.tag_id`)} = theirs.tag_id`,
    },
    export: 'include',
  },
  { table: categoryTagGroups, clone: 'copy', sharing: 'follows', export: 'include' },
];
