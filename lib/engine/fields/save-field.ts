import { eq } from 'drizzle-orm';
import { z } from 'zod';
import { inLanguage, withText } from '@/lib/platform/i18n/localized';
import { defineOperation } from '@/lib/platform/operations/define';
import { requiredText, slug, text } from '@/lib/platform/operations/fields';
import { found, invalidField, Problem } from '@/lib/platform/operations/problem';
import {
  type CustomField,
  type FieldLimits,
  type FieldOwner,
  type FieldType,
  fieldAudiences,
  fieldOwners,
  fieldTypes,
} from '@/lib/platform/operations/store-fields';
import { isLessThan, plainDecimal } from '@/lib/platform/text/decimals';
import { freeCode, slugFrom } from '@/lib/platform/text/slugs';
import { type DefinitionRow, fieldCode, hasValues, lockDefinitions, namedField, removeValues } from './definition-rows';
import { longestText } from './judge';
import { canBeAsked, owners } from './owners';
import { getCustomField, staffField, toStaffField } from './read-fields';
import { fieldLimits } from './values';
import { limitsView } from './views';

const LAST_POSITION = 1_000_000;
const label = requiredText(fieldLimits.label);

const definition = z
  .object({
    label,
    hint: text(fieldLimits.hint),
    type: z.enum(fieldTypes),
    isRequired: z.boolean(),
    audience: z.enum(fieldAudiences).describe('`staff` alone; `shown` to shoppers; or `asked` of shoppers too'),
    limits: limitsView.describe('Replaces them all'),
    choices: z
      .array(z.object({ code: slug.optional().describe('Made from the label unless given'), label }))
      .max(fieldLimits.choices)
      .describe('Replaces the list'),
    position: z.int().min(0).max(LAST_POSITION).describe('Lower comes first'),
  })
  .partial();

type Definition = Omit<DefinitionRow, 'id'>;

export const createCustomField = defineOperation({
  name: 'createCustomField',
  summary: 'Define a custom field on products, categories, customers, addresses or orders',
  route: 'POST /admin/custom-fields',
  status: 201,
  access: { panel: 'fields', right: 'insert' },
  input: definition.extend({
    owner: z.enum(fieldOwners),
    code: fieldCode.max(60).optional().describe('Made from the label unless given. It cannot change.'),
    label,
    type: z.enum(fieldTypes),
  }),
  output: staffField,
  async run(context, { owner, code: wished, ...given }) {
    const { db, store, language } = context;
    const all = await lockDefinitions(context, owner);
    if (all.length >= fieldLimits.fields) throw invalidField('owner', 'tooMany', { maximum: fieldLimits.fields });
    const taken = all.map((other) => other.code);
    if (wished && taken.includes(wished)) throw new Problem('taken', { field: 'code', values: { value: wished } });
    const code = wished ?? freeCode(fieldCode.safeParse(slugFrom(given.label)).data ?? 'field', taken);
    const blank: Definition = {
      ...{ code, type: given.type, label: {}, hint: {}, isRequired: false, audience: 'staff', limits: {}, choices: [] },
      position: Math.min((all.at(-1)?.position ?? 0) + 10, LAST_POSITION),
    };
    const row = changed(owner, blank, given, language);
    // A write that crossed the deletion of an earlier field of this code may have left a value behind.
    await removeValues(db, owner, code);
    await db.insert(owners[owner].definitions).values(row);
    return toStaffField(store, owner, row, language);
  },
});

export const updateCustomField = defineOperation({
  name: 'updateCustomField',
  summary: 'Change a custom field. Its type can change, and a choice can go, only while no record depends on it.',
  route: 'PATCH /admin/custom-fields/{owner}/{code}',
  access: { panel: 'fields', right: 'edit' },
  input: definition.extend(namedField.shape),
  output: staffField,
  before: getCustomField.run,
  async run(context, { owner, code, ...given }) {
    const { db, store, language } = context;
    const stored = found((await lockDefinitions(context, owner)).find((other) => other.code === code));
    const row = changed(owner, stored, given, language);
    const keepsValues = row.type === stored.type || (stored.type === 'text' && row.type === 'longText');
    if (!keepsValues && (await hasValues(db, owner, code)))
      throw new Problem('in_use', { field: 'type', reason: 'refusals.fieldTypeInUse' });
    for (const choice of stored.choices.filter((one) => !row.choices.some((kept) => kept.code === one.code))) {
      if (!(await hasValues(db, owner, code, choice.code))) continue;
      const values = { label: inLanguage(choice.label, language) };
      throw new Problem('in_use', { field: 'choices', reason: 'refusals.fieldChoiceInUse', values });
    }
    const table = owners[owner].definitions;
    await db.update(table).set(row).where(eq(table.id, stored.id));
    return toStaffField(store, owner, row, language);
  },
});

export const deleteCustomField = defineOperation({
  name: 'deleteCustomField',
  summary: "Delete a custom field, with every record's value for it. Orders keep their copies.",
  route: 'DELETE /admin/custom-fields/{owner}/{code}',
  access: { panel: 'fields', right: 'delete' },
  input: namedField,
  output: z.object({}),
  before: getCustomField.run,
  async run(context, { owner, code }) {
    const { id } = found((await lockDefinitions(context, owner)).find((other) => other.code === code));
    const table = owners[owner].definitions;
    await context.db.delete(table).where(eq(table.id, id));
    await removeValues(context.db, owner, code);
    return {};
  },
});

function changed(owner: FieldOwner, was: Definition, given: z.output<typeof definition>, language: string): Definition {
  const { type = was.type, isRequired = was.isRequired, audience = was.audience, position = was.position } = given;
  if (audience === 'asked' && !canBeAsked(owner)) throw invalidField('audience', 'fieldNotAsked');
  const listed = given.choices ? choicesAfter(was.choices, given.choices, language) : was.choices;
  if (type === 'choice' && listed.length === 0) throw invalidField('choices', 'tooFew', { minimum: 1 });
  return {
    ...{ code: was.code, type, isRequired, audience, position },
    label: withText(was.label, language, given.label),
    hint: given.hint === '' ? {} : withText(was.hint, language, given.hint),
    limits: limitsOf(type, given.limits ?? was.limits),
    choices: type === 'choice' ? listed : [],
  };
}

/** A choice that comes without a code is known by its label, and so keeps its values and translations. */
function choicesAfter(
  stored: CustomField['choices'],
  given: { code?: string; label: string }[],
  language: string,
): CustomField['choices'] {
  const choices: CustomField['choices'] = [];
  const named = given.flatMap(({ code }) => code ?? []);
  for (const [at, { code: wished, label }] of given.entries()) {
    const same = stored.find((one) =>
      wished ? one.code === wished : inLanguage(one.label, language) === label && !named.includes(one.code),
    );
    const taken = [...named, ...[...stored, ...choices].map(({ code }) => code)];
    const code = wished ?? same?.code ?? freeCode(slugFrom(label) || 'choice', taken);
    const isRepeated = given.slice(0, at).some((other) => other.label.toLowerCase() === label.toLowerCase());
    if (isRepeated || choices.some((other) => other.code === code))
      throw invalidField('choices', 'fieldChoiceTwice', { label });
    choices.push({ code, label: withText(same?.label, language, label) });
  }
  return choices;
}

/** Only those that mean something for the type. */
export function limitsOf(type: FieldType, given: FieldLimits): FieldLimits {
  if (type === 'text' || type === 'longText') {
    const { minLength, maxLength } = given;
    const maximum = longestText({ type });
    for (const [name, length = 0] of Object.entries({ minLength, maxLength }))
      if (length > maximum) throw invalidField(`limits.${name}`, 'atMost', { maximum });
    if (minLength && maxLength && maxLength < minLength) throw invalidField('limits.maxLength', 'fieldLimitsCrossed');
    return { minLength, maxLength };
  }
  if (type === 'integer' || type === 'decimal') {
    const [min, max] = [given.min, given.max].map((bound) => bound && plainDecimal(bound));
    if (min && max && isLessThan(max, min)) throw invalidField('limits.max', 'fieldLimitsCrossed');
    return { min, max };
  }
  if (type !== 'date') return {};
  const { earliest, latest } = given;
  if (earliest && latest && latest < earliest) throw invalidField('limits.latest', 'fieldLimitsCrossed');
  return { earliest, latest };
}
