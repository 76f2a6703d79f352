import { lockDefinitions } from '@/lib/engine/fields/definition-rows';
import { owners } from '@/lib/engine/fields/owners';
import { fieldLimits } from '@/lib/engine/fields/values';
import { fieldOwners } from '@/lib/platform/operations/store-fields';
import type { TextKind } from './text-kind';

export const fieldTextKinds = fieldOwners.map((owner): TextKind => {
  const { id, label, hint, choices } = owners[owner].definitions;
  return {
    code: `${owner}-fields`,
    title: `admin.custom-fields.fieldsOf.${owner}`,
    panel: 'fields',
    key: id,
    fields: {
      label: { label: 'admin.custom-fields.label', column: label, most: fieldLimits.label },
      hint: { label: 'admin.custom-fields.hint', column: hint, most: fieldLimits.hint },
      choice: {
        ...{ label: 'admin.custom-fields.choice', column: choices, most: fieldLimits.label },
        within: ['*', 'label'],
        isDistinct: true,
      },
    },
    // Shared fields have a privilege of their own, which taking their lock asks for.
    sharedAmong: async () => [],
    afterSave: async (context) => void (await lockDefinitions(context, owner)),
  };
});
