'use client';

import { type ReactNode, useActionState } from 'react';
import { useLocale, useTranslations } from 'use-intl';
import { Card } from '@/components/admin/card';
import { FormFrame } from '@/components/admin/form/form-frame';
import type { EditState, Opened } from '@/components/admin/products/conflict';
import { ConflictDialog } from '@/components/admin/products/conflict-dialog';
import { useIsHydrated } from '@/components/admin/use-is-hydrated';
import { SelectField, TextField } from '@/components/ui/fields';
import type { SpecificationView } from '@/lib/engine/catalog/specifications/views';
import { toTyped } from '@/lib/platform/i18n/numbers';
import { idleForm } from '@/lib/web/form-state';
import { saveSpecifications } from './specifications-action';

interface SpecificationsFormProps {
  opened: Opened;
  groups: { heading: string; items: SpecificationView[] }[];
  isLocked: boolean;
}

export function SpecificationsForm({ opened, groups, isLocked }: SpecificationsFormProps): ReactNode {
  const t = useTranslations('admin');
  const language = useLocale();
  const isHydrated = useIsHydrated();
  const storedText = ({ type, value }: SpecificationView): string =>
    type === 'number' ? toTyped(String(value ?? ''), language) : String(value ?? '');
  const [state, send] = useActionState<EditState, FormData>((_previous, data) => {
    const changed = groups
      .flatMap(({ items }) => items)
      .filter((item) => data.get(`values.${item.code}`) !== storedText(item));
    return saveSpecifications(
      opened,
      changed.map(({ code, type }) => ({ code, type })),
      data,
    );
  }, idleForm);
  const answers = [
    { value: '', label: '–' },
    { value: 'true', label: t('specifications.yes') },
    { value: 'false', label: t('specifications.no') },
  ];
  return (
    <FormFrame
      state={state}
      send={send}
      showsErrorOf={(field) => field.startsWith('values.')}
      submitLabel={t('form.save')}
      isLocked={isLocked || !isHydrated}
    >
      {groups.map(({ heading, items }) => (
        <Card key={heading} title={heading}>
          <div className="grid gap-4 sm:grid-cols-2 lg:grid-cols-3">
            {items.map((item) => {
              const { code, name, unit, type } = item;
              const field = {
                name: `values.${code}`,
                label: unit ? `${name} (${unit})` : name,
                defaultValue: storedText(item),
                error: state.errors[`values.${code}`],
              };
              return type === 'boolean' ? (
                <SelectField key={code} {...field} choices={answers} />
              ) : (
                <TextField key={code} {...field} autoComplete="off" />
              );
            })}
          </div>
        </Card>
      ))}
      {state.conflict && <ConflictDialog conflict={state.conflict} send={send} />}
    </FormFrame>
  );
}
