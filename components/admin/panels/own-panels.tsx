import { Puzzle } from 'lucide-react';
import type { ReactNode } from 'react';
import type { FieldDescription, FormDescription } from '@/components/admin/form/description';
import type { ListDescription } from '@/components/admin/list/description';
import { editPath } from '@/components/admin/sections';
import type { View } from '@/components/admin/view';
import type { AdminPanel, PanelColumn, PanelField } from '@/lib/engine/extensions/admin-panels';
import { ownName } from '@/lib/engine/extensions/own-operations';
import { ownScreens } from '@/lib/engine/extensions/registry';
import type { MessageKey } from '@/lib/platform/i18n/messages';
import { say } from '@/lib/platform/i18n/words';
import { found } from '@/lib/platform/operations/problem';
import { asStaff } from '@/lib/web/call';
import type { Panel } from './panel';

type Row = Parameters<AdminPanel['nameOf']>[0];

// The compiler knows only the message files, and these messages come from the configuration.
const sectionOf = ({ code }: AdminPanel): ListDescription['name'] => ownName(code) as ListDescription['name'];
const keyIn = (panel: AdminPanel, key: string): MessageKey => `admin.${sectionOf(panel)}.${key}` as MessageKey;

/** The configuration's panels, as the descriptions that Galleria's own are drawn from. */
export const ownPanels = (): (Panel & { list: ListDescription })[] =>
  ownScreens().panels.map((panel) => ({ list: listOf(panel), form: formOf(panel) }));

function listOf(panel: AdminPanel): ListDescription<Row> {
  const { list, nameOf, columns, form } = panel;
  const name = sectionOf(panel);
  const create = form?.create;
  return {
    name,
    icon: Puzzle,
    operation: list,
    keyOf: ({ id }) => id,
    nameOf,
    opens: form?.get,
    href: form && (({ id }) => editPath(name, id)),
    intro: (view) => say(panel.intro, view),
    links: create && [
      { label: 'admin.extensions.add', href: `/admin/${name}/new`, isOffered: ({ may }) => may(create) },
    ],
    columns: columns.map((column) => ({
      label: keyIn(panel, `columns.${column.field}`),
      cell: (row, view) => cellOf(panel, column, row[column.field], view),
      sort: column.sorts && [column.field, 'asc'],
      numeric: column.type === 'amount',
      secondary: column.secondary,
    })),
  };
}

function cellOf({ form }: AdminPanel, { field, type }: PanelColumn<Row>, value: unknown, view: View): ReactNode {
  if (value === null || value === undefined) return null;
  if (typeof value === 'boolean') return view.t(value ? 'admin.audit.yes' : 'admin.audit.no');
  if (typeof value === 'number') return type === 'amount' ? view.money(value) : view.decimal(value);
  const text = String(value);
  if (type === 'instant') return view.dateTime(text);
  if (type === 'date')
    return new Date(text).toLocaleDateString(view.language, { dateStyle: 'medium', timeZone: 'UTC' });
  const control = form?.fields.find(({ name }) => name === field);
  const isChoice = control?.kind === 'select' && Object.hasOwn(control.choices, text);
  return <span className="wrap-anywhere">{isChoice ? say(control.choices[text] ?? text, view) : text}</span>;
}

function formOf(panel: AdminPanel): FormDescription<Row> | undefined {
  if (!panel.form) return undefined;
  const { get, create, update, remove, fields } = panel.form;
  const name = sectionOf(panel);
  return {
    name,
    create: create && {
      operation: create,
      title: 'admin.extensions.add',
      submit: 'admin.form.save',
      done: 'admin.form.saved',
      next: () => `/admin/${name}`,
    },
    edit: {
      load: (id) => asStaff(get, { id }),
      identify: (id) => ({ id }),
      operations: [update],
      nameOf: panel.nameOf,
      remove: remove && { operation: remove, warning: 'admin.extensions.deleteWarning' },
    },
    cards: (view, row) => [
      {
        title: 'admin.form.details',
        fields: fields.map((field) => fieldOf(panel, field, row ? row[field.name] : field.initial, view)),
      },
    ],
  };
}

function fieldOf(panel: AdminPanel, field: PanelField<Row>, stored: unknown, view: View): FieldDescription {
  const { name, hint, half, nullable } = field;
  const described = {
    name,
    half,
    label: keyIn(panel, `labels.${name}`),
    hint: hint ? keyIn(panel, `hints.${name}`) : undefined,
    blank: nullable && ('null' as const),
    value: typeof stored === 'number' ? stored : String(stored ?? ''),
  };
  switch (field.kind) {
    case 'checkbox':
      return { ...described, kind: 'checkbox', value: undefined, isChecked: stored === true };
    case 'amount':
      return { ...described, kind: 'amount', currency: found(view.store).currency };
    case 'select': {
      const choices = Object.entries(field.choices).map(([value, words]) => ({ value, label: say(words, view) }));
      return { ...described, kind: 'select', choices: nullable ? [{ value: '', label: '' }, ...choices] : choices };
    }
    default:
      return { ...described, kind: field.kind };
  }
}
