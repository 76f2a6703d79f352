import type { FieldDescription, Zone } from '@/components/admin/form/description';
import { including } from '@/components/admin/panels/choices';
import type { Choice } from '@/components/ui/fields';
import type { MethodView, ModuleView } from '@/lib/engine/pricing/method-editing';
import type { SettingField } from '@/lib/engine/pricing/setting-fields';

const basisField = 'settings.basis';
const forWeightsOnly = ['tareGrams', 'packagingPercent', 'boxGrams'];

/** A module's own settings as the fields of a form. */
export function settingFields(
  module: ModuleView,
  method: MethodView | undefined,
  areas: Choice[],
  currency: string,
): FieldDescription[] {
  const basis = module.fields.find(({ name }) => name === 'basis');
  // What a table goes by is chosen before the table is typed.
  const inOrder = basis ? [basis, ...module.fields.filter((field) => field !== basis)] : module.fields;
  return inOrder.map((setting) => {
    const field = settingAsField(setting, method?.settings[setting.name] ?? setting.initial, areas, currency);
    return basis && forWeightsOnly.includes(setting.name)
      ? { ...field, when: { field: basisField, is: 'weight' } }
      : field;
  });
}

export function settingAsField(
  { name, kind, label, hint, choices }: SettingField,
  stored: unknown,
  areas: Choice[],
  currency: string,
): FieldDescription {
  const words = {
    name: `settings.${name}`,
    label: 'admin.methods.ownLabel',
    hint: hint ? 'admin.methods.ownHint' : undefined,
    values: { label, hint },
  } as const;
  const value = typeof stored === 'number' ? stored : String(stored ?? '');
  switch (kind) {
    case 'amount':
      return { ...words, kind, label: 'admin.methods.amountLabel', currency, value, half: true };
    case 'wholeNumber':
    case 'decimal':
      return { ...words, kind, value, half: true };
    case 'select':
      return { ...words, kind, choices, value, half: true };
    case 'checkbox':
      return { ...words, kind, isChecked: stored === true };
    case 'table':
      return { ...words, kind: 'rateTable', table: String(value), currency, basisField };
    case 'zones': {
      const zones: Zone[] = Array.isArray(stored) ? stored : [];
      return {
        ...words,
        kind,
        zones,
        areas: zones.reduce((all, { area }) => including(all, area), areas),
        currency,
        basisField,
      };
    }
    case 'multiline':
      return { ...words, kind, value };
    default:
      return { ...words, value };
  }
}
