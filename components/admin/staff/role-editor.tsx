'use client';
import { type ReactNode, useActionState } from 'react';
import { useTranslations } from 'use-intl';
import { Badge } from '@/components/admin/badge';
import { Card } from '@/components/admin/card';
import { FormFrame } from '@/components/admin/form/form-frame';
import { CheckboxGroup } from '@/components/ui/checkboxes';
import { SelectField, TextField } from '@/components/ui/fields';
import type { RoleView } from '@/lib/engine/access/role-views';
import { type Panel, privileges, rights } from '@/lib/platform/operations/access';
import { idleForm } from '@/lib/web/form-state';
import { saveRole } from './role-actions';

interface RoleEditorProps {
  role?: RoleView;
  panels: { name: Panel; label: string }[];
  /** Those that open something. */
  cells: string[];
  operations: { name: string; label: string; group: Panel | 'privileges' }[];
  isLocked: boolean;
}

export function RoleEditor({ role, panels, cells, operations, isLocked }: RoleEditorProps): ReactNode {
  const t = useTranslations('admin');
  const [state, send] = useActionState(saveRole.bind(null, role?.code ?? null), idleForm);
  const choices = privileges.map((value) => ({ value, label: t(`roles.privilegeNames.${value}`) }));
  return (
    <FormFrame
      state={state}
      send={send}
      showsErrorOf={(field) => field === 'name'}
      submitLabel={t('form.save')}
      isLocked={isLocked}
    >
      <Card>
        <TextField
          name="name"
          label={t('fields.name')}
          defaultValue={role?.name}
          error={state.errors.name}
          autoComplete="off"
        />
      </Card>
      <Card flush title={t('roles.grid')} description={t('roles.gridIntro')}>
        <RightsGrid panels={panels} cells={cells} held={role?.rights ?? []} />
      </Card>
      <Card>
        <CheckboxGroup
          name="privileges"
          label={t('roles.privileges')}
          hint={t('roles.privilegesIntro')}
          choices={choices}
          checked={role?.privileges ?? []}
        />
      </Card>
      <Card flush title={t('roles.exceptions')} description={t('roles.exceptionsIntro')}>
        {[...panels, { name: 'privileges', label: t('roles.privileges') }].map(({ name: group, label }) => (
          <Rulings
            key={group}
            title={label}
            operations={operations.filter((operation) => operation.group === group)}
            role={role}
          />
        ))}
      </Card>
    </FormFrame>
  );
}

function RightsGrid({
  panels,
  cells,
  held,
}: Pick<RoleEditorProps, 'panels' | 'cells'> & { held: string[] }): ReactNode {
  const t = useTranslations('admin.roles');
  return (
    <table className="w-full">
      <thead className="border-line border-t bg-surface/60 text-muted text-xs">
        <tr className="h-9">
          <th scope="col" className="ps-4 text-start font-medium sm:ps-5">
            {t('panel')}
          </th>
          {rights.map((right) => (
            <th key={right} scope="col" className="w-13 font-medium sm:w-24">
              {t(`rights.${right}`)}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {panels.map(({ name: panel, label }) => (
          <tr key={panel} className="border-line border-t hover:bg-surface/60">
            <th scope="row" className="ps-4 text-start font-medium sm:ps-5">
              {label}
            </th>
            {rights.map((right) => (
              <td key={right} className="h-9 p-0">
                {cells.includes(`${panel}:${right}`) && (
                  <label className="grid h-9 cursor-pointer place-items-center">
                    <input
                      type="checkbox"
                      name="rights"
                      value={`${panel}:${right}`}
                      defaultChecked={held.includes(`${panel}:${right}`)}
                      aria-label={t('cell', { panel: label, right: t(`rights.${right}`) })}
                      className="size-4"
                    />
                  </label>
                )}
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

function Rulings({
  title,
  operations,
  role,
}: Pick<RoleEditorProps, 'operations' | 'role'> & { title: string }): ReactNode {
  const t = useTranslations('admin.roles');
  const rulingOn = (name: string): string =>
    (['allow', 'deny'] as const).find((ruling) => role?.[ruling].includes(name)) ?? '';
  const count = operations.filter(({ name }) => rulingOn(name)).length;
  const choices = [
    { value: '', label: t('asAbove') },
    { value: 'allow', label: t('allow') },
    { value: 'deny', label: t('deny') },
  ];
  return (
    <details open={count > 0} className="border-line border-t px-4 sm:px-5">
      <summary className="py-2.5 font-medium">
        {title} {count > 0 && <Badge>{t('exceptionCount', { count })}</Badge>}
      </summary>
      <div className="space-y-2 pb-4">
        {operations.map(({ name, label }) => (
          <SelectField
            key={name}
            name={`ruling.${name}`}
            label={label}
            choices={choices}
            defaultValue={rulingOn(name)}
            className="grid grid-cols-[minmax(0,1fr)_8rem] items-center gap-3 [&>label]:mb-0 [&>label]:font-normal [&>select]:min-h-8 [&>select]:py-1"
          />
        ))}
      </div>
    </details>
  );
}
