import { eq, sql } from 'drizzle-orm';
import { z } from 'zod';
import { readCustomer } from '@/lib/engine/customers/manage-customers';
import { customers } from '@/lib/engine/customers/schema';
import { readNames } from '@/lib/engine/segments/catalogue-names';
import { readFacts } from '@/lib/engine/segments/facts';
import { builtInCodes, isCatalogueType, itemsOf, type TagValue } from '@/lib/engine/segments/grammar';
import { changeProfile, personalDetails } from '@/lib/engine/segments/profiles/profiles';
import { defineOperation, type StoreContext } from '@/lib/platform/operations/define';
import { id } from '@/lib/platform/operations/fields';
import { invalidField } from '@/lib/platform/operations/problem';
import { validate } from '@/lib/platform/operations/validate';
import { builtInTag } from './built-in';
import { readTagRow, readTagRows, readTagViews, tagCode, tagView } from './read-tags';
import { numberList, tagValue } from './value-input';
import { checkedValue, requireTags, writeValues } from './write-values';

const valuedTag = tagView.extend({
  value: tagValue.nullable().describe('Products, categories and manufacturers by their slugs'),
  names: z.array(z.string()).describe("Those slugs' names"),
  isEditable: z.boolean(),
});
export type ValuedTag = z.output<typeof valuedTag>;

const customerValues = z.object({ email: z.string(), tags: z.array(valuedTag) });

const isPersonal = (code: string): code is 'birthDate' | 'gender' => code === 'birthDate' || code === 'gender';

/** Of the tags that are switched on. */
export async function readCustomerValues(
  context: StoreContext,
  { id }: { id: string },
): Promise<z.output<typeof customerValues>> {
  const { db, store } = context;
  const { email, groupId } = await readCustomer(context, { id });
  const builtIns = builtInCodes.map((code) => builtInTag(store, code)).filter(({ isOn }) => isOn);
  const values = await readFacts(context, { customerId: id, groupId }, builtIns);
  // In a list, so that the driver leaves a text such as "12" as it is.
  const stored = await db.execute<{ code: string; value: [TagValue] }>(sql`
    select code, jsonb_build_array(value) as value
    from customer_tag_values join customer_tags on customer_tags.id = tag_id where customer_id = ${id}`);
  for (const { code, value } of stored) values.set(code, value[0]);

  const views = (await readTagViews(context)).filter(({ isOn }) => isOn);
  const idsOf = (code: string): string[] => itemsOf(values.get(code)).map(String);
  const names = await readNames(
    context,
    views.flatMap(({ code, type }) => (isCatalogueType(type) ? idsOf(code) : [])),
  );
  const tags = views.map((tag): ValuedTag => {
    const isEditable = !tag.isBuiltIn || isPersonal(tag.code);
    if (!isCatalogueType(tag.type)) return { ...tag, isEditable, value: values.get(tag.code) ?? null, names: [] };
    const named = idsOf(tag.code).flatMap((one) => names.get(one) ?? []);
    return { ...tag, isEditable, value: named.map(({ slug }) => slug), names: named.map(({ name }) => name) };
  });
  return { email, tags };
}

/** What a write answers with goes into the audit log, where a customer's browsing could be neither erased nor expired. */
async function readEditableValues(
  context: StoreContext,
  input: { id: string },
): Promise<z.output<typeof customerValues>> {
  const { email, tags } = await readCustomerValues(context, input);
  return { email, tags: tags.filter(({ isEditable }) => isEditable) };
}

export const getCustomerTagValues = defineOperation({
  name: 'getCustomerTagValues',
  summary: "Read a customer's tags in this store",
  route: 'GET /admin/customers/{id}/tags',
  access: { panel: 'segments', right: 'read' },
  input: z.object({ id }),
  output: customerValues,
  run: readCustomerValues,
});

export const setCustomerTagValues = defineOperation({
  name: 'setCustomerTagValues',
  summary: "Set some of a customer's tags in this store",
  route: 'PATCH /admin/customers/{id}/tags',
  access: { panel: 'segments', right: 'edit' },
  input: z.object({ id, values: z.record(tagCode, tagValue.nullable()).describe('By code. Null takes a value away.') }),
  output: customerValues,
  before: readEditableValues,
  async run(context, { id, values }) {
    const { db, store } = context;
    await readCustomer(context, { id });
    requireTags(store);
    const rows = await readTagRows(db);
    for (const [code, given] of Object.entries(values).toSorted(([a], [b]) => (a < b ? -1 : 1))) {
      const field = `values.${code}`;
      const row = rows.find((one) => one.code === code);
      if (row) await writeValues(db, row, eq(customers.id, id), { set: checkedValue(row, given, field) });
      else if (isPersonal(code) && builtInTag(store, code).isOn)
        await changeProfile(db, id, validate(personalDetails, { [code]: given }, 'values'));
      else throw invalidField(field, 'unsettableTag', { code });
    }
    return readEditableValues(context, { id });
  },
});

export const appendToCustomerTag = defineOperation({
  name: 'appendToCustomerTag',
  summary: "Add numbers to the end of a customer's list. Past its bound, the oldest go.",
  route: 'POST /admin/customers/{id}/tags/{code}/items',
  access: { panel: 'segments', right: 'edit' },
  input: z.object({ id, code: tagCode, items: numberList.min(1) }),
  output: customerValues,
  before: readEditableValues,
  async run(context, { id, code, items }) {
    const { db, store } = context;
    await readCustomer(context, { id });
    requireTags(store);
    const tag = await readTagRow(db, code);
    if (tag.type !== 'integers') throw invalidField('items', 'notAListTag');
    await writeValues(db, tag, eq(customers.id, id), { append: items });
    return readEditableValues(context, { id });
  },
});
