import type { FieldDescription, FormDescription } from '@/components/admin/form/description';
import { getFieldRules, type RulesView, updateFieldRules } from '@/lib/engine/fields/edit-rules';
import { boundsOf } from '@/lib/engine/fields/rules';
import type { MessageKey } from '@/lib/platform/i18n/messages';
import type { FieldOwner } from '@/lib/platform/operations/store-fields';
import { asStaff } from '@/lib/web/call';
import { fieldTabs } from './field-tabs';

const rowsOf = (owner: FieldOwner, rules?: RulesView): FieldDescription[] =>
  boundsOf(owner).map(([name, bounds]) => ({
    name: `${owner}.${name}`,
    kind: 'rule',
    label: `admin.field-rules.names.${name}` as MessageKey,
    bounds,
    inForce: rules?.[owner][name] ?? bounds,
  }));

export const rulesForm: FormDescription<RulesView> = {
  name: 'field-rules',
  tabs: fieldTabs,
  intro: ({ t }) => t('admin.field-rules.help'),
  edit: { load: () => asStaff(getFieldRules, {}), identify: () => ({}), operations: [updateFieldRules] },
  cards: (_view, rules) =>
    (['customer', 'address', 'order', 'product', 'category'] as const).map((owner) => ({
      title: `admin.custom-fields.owners.${owner}`,
      description: `admin.field-rules.where.${owner}`,
      fields: rowsOf(owner, rules),
    })),
};
