import { z } from 'zod';
import { defineOperation, type Store } from '@/lib/platform/operations/define';
import { text } from '@/lib/platform/operations/fields';
import { pageOf, pagingInput, sliceToPage } from '@/lib/platform/operations/paging';
import { found } from '@/lib/platform/operations/problem';
import { type FieldOwner, fieldOwners } from '@/lib/platform/operations/store-fields';
import { type DefinitionRow, isShared, namedField, readDefinitions } from './definition-rows';
import { rulesView, toRulesView } from './edit-rules';
import { fieldsFor } from './values';
import { type FieldView, fieldView, toFieldView } from './views';

export const staffField = fieldView.extend({
  owner: z.enum(fieldOwners),
  position: z.int(),
  isShared: z.boolean().describe('Other stores have it too'),
});

export type StaffField = z.output<typeof staffField>;

export function toStaffField(
  store: Store,
  owner: FieldOwner,
  row: Omit<DefinitionRow, 'id'>,
  language: string,
): StaffField {
  return { ...toFieldView(row, language), owner, position: row.position, isShared: isShared(store, owner) };
}

export const listCustomFields = defineOperation({
  name: 'listCustomFields',
  summary: 'List the custom fields of each kind of record, in their order',
  route: 'GET /admin/custom-fields',
  access: { panel: 'fields', right: 'read' },
  input: pagingInput.extend({ q: text(200).toLowerCase().default(''), owner: z.enum(fieldOwners).optional() }),
  output: pageOf(staffField),
  async run({ db, store, language }, { q, owner: wanted, ...paging }) {
    const byOwner = await Promise.all(
      (wanted ? [wanted] : fieldOwners).map(async (owner) =>
        (await readDefinitions(db, owner)).map((row) => toStaffField(store, owner, row, language)),
      ),
    );
    const matching = byOwner.flat().filter(({ label, code }) => `${label} ${code}`.toLowerCase().includes(q));
    return sliceToPage(matching, paging);
  },
});

export const getCustomField = defineOperation({
  name: 'getCustomField',
  summary: 'Read a custom field',
  route: 'GET /admin/custom-fields/{owner}/{code}',
  access: { panel: 'fields', right: 'read' },
  input: namedField,
  output: staffField,
  async run({ db, store, language }, { owner, code }) {
    const row = (await readDefinitions(db, owner)).find((other) => other.code === code);
    return toStaffField(store, owner, found(row), language);
  },
});

const shopFields = z.object({ customFields: z.record(z.enum(fieldOwners), z.array(fieldView)), rules: rulesView });

export const getShopFields = defineOperation({
  name: 'getShopFields',
  summary: 'Read the custom fields that shoppers see or fill in, and the rules for standard fields',
  route: 'GET /fields',
  access: 'public',
  input: z.object({}),
  output: shopFields,
  async run({ store, language }) {
    const viewsOf = (owner: FieldOwner): FieldView[] =>
      fieldsFor(store, owner, 'shown').map((field) => toFieldView(field, language));
    const customFields = Object.fromEntries(fieldOwners.map((owner) => [owner, viewsOf(owner)]));
    return { customFields: customFields as Record<FieldOwner, FieldView[]>, rules: toRulesView(store.fieldRules) };
  },
});
