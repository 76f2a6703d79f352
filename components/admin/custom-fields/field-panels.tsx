import { TextCursorInput } from 'lucide-react';
import type { z } from 'zod';
import { Badge } from '@/components/admin/badge';
import type { FieldDescription, FormDescription, InputOf } from '@/components/admin/form/description';
import type { ListDescription } from '@/components/admin/list/description';
import type { Panel } from '@/components/admin/panels/panel';
import { editPath } from '@/components/admin/sections';
import type { View } from '@/components/admin/view';
import type { Choice } from '@/components/ui/fields';
import { namedField } from '@/lib/engine/fields/definition-rows';
import { canBeAsked } from '@/lib/engine/fields/owners';
import { getCustomField, listCustomFields, type StaffField } from '@/lib/engine/fields/read-fields';
import { createCustomField, deleteCustomField, updateCustomField } from '@/lib/engine/fields/save-field';
import { found } from '@/lib/platform/operations/problem';
import { type FieldLimits, fieldAudiences, fieldOwners, fieldTypes } from '@/lib/platform/operations/store-fields';
import { asStaff } from '@/lib/web/call';
import { fieldTabs } from './field-tabs';
import { rulesForm } from './rules-form';

const keyOf = ({ owner, code }: StaffField): string => `${owner}.${code}`;

function identify(key: string): z.output<typeof namedField> {
  const [owner, code] = key.split('.');
  return found(namedField.safeParse({ owner, code }).data);
}

const ownerChoices = ({ t }: View): Choice[] =>
  fieldOwners.map((value) => ({ value, label: t(`admin.custom-fields.owners.${value}`) }));

const mayChange = ({ isShared }: StaffField, { holds }: View): boolean => !isShared || holds('editSharedFields');

function sharingNote({ t, store }: View): string | undefined {
  if (!store?.sharesProducts && !store?.sharesCustomers) return undefined;
  const shared = store.sharesCustomers ? (store.sharesProducts ? 'both' : 'customers') : 'products';
  return t('admin.custom-fields.sharedHelp', { shared });
}

const fieldList: ListDescription<StaffField> = {
  name: 'custom-fields',
  icon: TextCursorInput,
  tabs: fieldTabs,
  isNarrow: true,
  operation: listCustomFields,
  keyOf,
  nameOf: ({ label }) => label,
  opens: getCustomField,
  href: (field) => editPath('custom-fields', keyOf(field)),
  intro: ({ t }) => t('admin.custom-fields.help'),
  filters: [
    { name: 'owner', label: 'admin.custom-fields.owner', all: 'admin.custom-fields.anyOwner', choices: ownerChoices },
  ],
  links: [
    {
      label: 'admin.custom-fields.add',
      href: '/admin/custom-fields/new',
      isOffered: ({ may }) => may(createCustomField),
    },
  ],
  columns: [
    {
      label: 'admin.custom-fields.label',
      cell: ({ label, isRequired }, { t }) => (
        <span className="wrap-anywhere flex flex-wrap items-center gap-x-2">
          {label}
          {isRequired && <Badge>{t('admin.custom-fields.required')}</Badge>}
        </span>
      ),
    },
    { label: 'admin.custom-fields.owner', cell: ({ owner }, { t }) => t(`admin.custom-fields.owners.${owner}`) },
    {
      label: 'admin.custom-fields.type',
      secondary: true,
      cell: ({ type }, { t }) => t(`admin.custom-fields.types.${type}`),
    },
    {
      label: 'admin.custom-fields.audience',
      secondary: true,
      cell: ({ audience }, { t }) => t(`admin.custom-fields.audiences.${audience}`),
    },
  ],
};

type Name = InputOf<typeof createCustomField>;

function namingFields(view: View, field?: StaffField): FieldDescription<Name>[] {
  const owner = { name: 'owner', label: 'admin.custom-fields.owner', half: true } as const;
  const code = { name: 'code', label: 'admin.custom-fields.code', half: true } as const;
  return [
    {
      name: 'label',
      label: 'admin.custom-fields.label',
      hint: 'admin.custom-fields.labelHint',
      value: field?.label,
      half: true,
    },
    field
      ? { ...owner, kind: 'fixed', value: view.t(`admin.custom-fields.owners.${field.owner}`) }
      : { ...owner, kind: 'select', choices: ownerChoices(view) },
    { name: 'hint', label: 'admin.custom-fields.hint', hint: 'admin.custom-fields.hintHint', value: field?.hint },
    field
      ? { ...code, kind: 'fixed', hint: 'admin.custom-fields.codeHint', value: field.code }
      : { ...code, hint: 'admin.custom-fields.newCodeHint', blank: 'omit' },
    {
      name: 'position',
      kind: 'wholeNumber',
      label: 'admin.categories.position',
      hint: 'admin.custom-fields.positionHint',
      value: field?.position,
      blank: 'omit',
      half: true,
    },
  ];
}

function valueFields({ t }: View, field?: StaffField): FieldDescription<Name>[] {
  const limit = (
    name: keyof FieldLimits,
    kind: 'wholeNumber' | 'decimal' | 'date',
    is: string[],
  ): FieldDescription<Name> => ({
    ...{ kind, blank: 'omit', half: true, when: { field: 'type', is } },
    name: `limits.${name}`,
    label: `admin.custom-fields.limits.${name}`,
    value: field?.limits[name],
  });
  return [
    {
      name: 'type',
      kind: 'select',
      label: 'admin.custom-fields.type',
      hint: 'admin.custom-fields.typeHint',
      choices: fieldTypes.map((value) => ({ value, label: t(`admin.custom-fields.types.${value}`) })),
      value: field?.type,
    },
    ...(['minLength', 'maxLength'] as const).map((name) => limit(name, 'wholeNumber', ['text', 'longText'])),
    ...(['min', 'max'] as const).map((name) => limit(name, 'decimal', ['integer', 'decimal'])),
    ...(['earliest', 'latest'] as const).map((name) => limit(name, 'date', ['date'])),
    {
      name: 'choices',
      kind: 'choices',
      label: 'admin.custom-fields.choices',
      choices: field?.choices ?? [],
      when: { field: 'type', is: 'choice' },
    },
  ];
}

function audienceFields({ t }: View, field?: StaffField): FieldDescription<Name>[] {
  const audiences = fieldAudiences.filter((audience) => audience !== 'asked' || !field || canBeAsked(field.owner));
  return [
    {
      name: 'audience',
      kind: 'select',
      label: 'admin.custom-fields.audience',
      hint: field ? 'admin.custom-fields.audienceChangeHint' : 'admin.custom-fields.audienceHint',
      choices: audiences.map((value) => ({ value, label: t(`admin.custom-fields.audiences.${value}`) })),
      value: field?.audience,
    },
    {
      name: 'isRequired',
      kind: 'checkbox',
      label: 'admin.custom-fields.required',
      hint: 'admin.custom-fields.requiredHint',
      isChecked: field?.isRequired,
    },
  ];
}

const fieldForm: FormDescription<StaffField, Name> = {
  name: 'custom-fields',
  intro: sharingNote,
  base: { limits: {} },
  create: {
    operation: createCustomField,
    title: 'admin.custom-fields.add',
    submit: 'admin.form.save',
    done: 'admin.custom-fields.added',
    next: () => '/admin/custom-fields',
  },
  edit: {
    load: async (key) => asStaff(getCustomField, identify(key)),
    identify,
    operations: [updateCustomField],
    isLocked: (field, view) => !mayChange(field, view),
    nameOf: ({ label }) => label,
    remove: { operation: deleteCustomField, warning: 'admin.custom-fields.deleteWarning', isOffered: mayChange },
  },
  cards: (view, field) => [
    { title: 'admin.form.details', fields: namingFields(view, field) },
    { title: 'admin.custom-fields.holds', fields: valueFields(view, field) },
    { title: 'admin.custom-fields.use', fields: audienceFields(view, field) },
  ],
};

export const fieldPanels: Panel[] = [{ list: fieldList, form: fieldForm }, { form: rulesForm }];
