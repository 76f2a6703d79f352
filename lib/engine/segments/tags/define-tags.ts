import { and, eq, ne, sql } from 'drizzle-orm';
import { z } from 'zod';
import { builtInCodes, customTagTypes, limits } from '@/lib/engine/segments/grammar';
import { customerTags, customerTagValues, segments, segmentTargets } from '@/lib/engine/segments/schema';
import { onlyRow } from '@/lib/platform/db/columns';
import { defineOperation, type StoreContext } from '@/lib/platform/operations/define';
import { requiredText, slug } from '@/lib/platform/operations/fields';
import { invalidField, Problem, wrongState } from '@/lib/platform/operations/problem';
import { freeCode, slugFrom } from '@/lib/platform/text/slugs';
import { getCustomerTag, readTagRow, readTagRows, tagCode, tagView, toTagView } from './read-tags';
import { newestItems } from './write-values';

export const USUAL_BOUND = 20;

const name = requiredText(100);
const most = z.int().min(1).max(limits.items).describe('How many numbers a list of integers keeps');

// A code is also a key of objects, in the API and in forms.
const reservedCodes = [...builtInCodes, ...Object.getOwnPropertyNames(Object.prototype)];

async function requireFreeName({ db }: StoreContext, name: string, code: string): Promise<void> {
  if (await db.$count(customerTags, and(sql`lower(name) = lower(${name})`, ne(customerTags.code, code))))
    throw new Problem('taken', { field: 'name', values: { value: name } });
}

export const createCustomerTag = defineOperation({
  name: 'createCustomerTag',
  summary: 'Define a customer tag. Its code and its type are fixed from then on.',
  route: 'POST /admin/customer-tags',
  status: 201,
  access: { panel: 'segments', right: 'insert' },
  input: z.object({
    name,
    code: slug.max(120).optional().describe('Made from the name unless given'),
    type: z.enum(customTagTypes),
    most: most.default(USUAL_BOUND),
  }),
  output: tagView,
  async run(context, { name, type, most, ...given }) {
    const { db, store } = context;
    const defined = (await readTagRows(db)).map(({ code }) => code);
    if (defined.length >= limits.tags) throw wrongState('tooManyCustomerTags', { maximum: limits.tags });
    const wished = given.code ?? slugFrom(name);
    if (!wished) throw invalidField('name', 'noLetters');
    const code = freeCode(wished, [...reservedCodes, ...defined]);
    if (given.code && code !== given.code) throw new Problem('taken', { field: 'code', values: { value: wished } });
    await requireFreeName(context, name, code);
    const row = { code, name, type, most: type === 'integers' ? most : null };
    return toTagView(store, onlyRow(await db.insert(customerTags).values(row).returning()));
  },
});

export const updateCustomerTag = defineOperation({
  name: 'updateCustomerTag',
  summary: "Rename a customer tag, or change a list's bound. A list that is then too long loses its oldest numbers.",
  route: 'PATCH /admin/customer-tags/{code}',
  access: { panel: 'segments', right: 'edit' },
  input: z.object({ code: tagCode, name: name.optional(), most: most.optional() }),
  output: tagView,
  before: getCustomerTag.run,
  async run(context, { code, ...change }) {
    const { db, store } = context;
    const stored = await readTagRow(db, code);
    const edit = { name: change.name ?? stored.name, most: stored.most && (change.most ?? stored.most) };
    await requireFreeName(context, edit.name, code);
    await db.update(customerTags).set(edit).where(eq(customerTags.id, stored.id));
    if (edit.most && edit.most !== stored.most) {
      await db
        .update(customerTagValues)
        .set({ value: newestItems(sql`customer_tag_values.value`, edit.most) })
        .where(eq(customerTagValues.tagId, stored.id));
    }
    return toTagView(store, { ...stored, ...edit });
  },
});

export const deleteCustomerTag = defineOperation({
  name: 'deleteCustomerTag',
  summary: "Delete a customer tag that no segment tests, with every customer's value",
  route: 'DELETE /admin/customer-tags/{code}',
  access: { panel: 'segments', right: 'delete' },
  input: z.object({ code: tagCode }),
  output: z.object({}),
  before: getCustomerTag.run,
  async run({ db }, { code }) {
    const { id } = await readTagRow(db, code);
    const users = await db
      .select({ name: segments.name })
      .from(segmentTargets)
      .innerJoin(segments, eq(segments.id, segmentTargets.segmentId))
      .where(eq(segmentTargets.tagId, id))
      .orderBy(segments.name);
    if (users.length > 0) {
      const values = { count: users.length, names: users.map(({ name }) => name).join(', ') };
      throw new Problem('in_use', { reason: 'refusals.customerTagInUse', values });
    }
    await db.delete(customerTags).where(eq(customerTags.id, id));
    return {};
  },
});
