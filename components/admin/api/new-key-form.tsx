'use client';

import Link from 'next/link';
import { type ReactNode, use, useActionState } from 'react';
import { useTranslations } from 'use-intl';
import { Card } from '@/components/admin/card';
import { CopyableField } from '@/components/admin/form/copyable-field';
import { FieldGrid } from '@/components/admin/form/described-form';
import type { FieldDescription } from '@/components/admin/form/description';
import { FormFrame } from '@/components/admin/form/form-frame';
import { Selections, SelectionsProvider } from '@/components/admin/form/selections';
import { buttonClass } from '@/components/ui/button-class';
import { Notice } from '@/components/ui/notice';
import { REFERENCE_PATH } from '@/lib/web/api/addresses';
import { idleForm } from '@/lib/web/form-state';
import { makeKey, type NewKeyState } from './key-action';

interface NewKeyFormProps {
  /** Those that the reader can give, each with the panels that it opens. */
  roles: { value: string; label: string; opens: string }[];
  apiUrl: string;
}

export function NewKeyForm({ roles, apiUrl }: NewKeyFormProps): ReactNode {
  const t = useTranslations('admin.api-keys');
  const [state, send] = useActionState<NewKeyState, FormData>(makeKey, idleForm);
  if (state.token) return <MadeKey name={state.values.name} token={state.token} apiUrl={apiUrl} />;
  if (roles.length === 0) return <Notice>{t('noRoles')}</Notice>;

  const choices = [{ value: '', label: t('chooseRole') }, ...roles];
  const fields: FieldDescription[] = [
    { name: 'name', label: 'admin.api-keys.name', hint: 'admin.api-keys.nameHint', half: true },
    {
      name: 'role',
      kind: 'select',
      choices,
      label: 'admin.api-keys.role',
      hint: 'admin.api-keys.roleHint',
      half: true,
    },
  ];
  return (
    <FormFrame state={state} send={send} showsErrorOf={() => true} submitLabel={t('make')}>
      <SelectionsProvider fields={fields}>
        <Card title={t('key')} description={t('limits')}>
          <FieldGrid fields={fields} state={state} />
          <ChosenRole roles={roles} />
        </Card>
      </SelectionsProvider>
    </FormFrame>
  );
}

function ChosenRole({ roles }: Pick<NewKeyFormProps, 'roles'>): ReactNode {
  const { role } = use(Selections);
  const chosen = roles.find(({ value }) => value === role);
  return (
    chosen && (
      <Notice className="mt-4">
        <span className="font-medium">{chosen.label}:</span> {chosen.opens}
      </Notice>
    )
  );
}

function MadeKey({ name, token, apiUrl }: { name?: string; token: string; apiUrl: string }): ReactNode {
  const t = useTranslations('admin.api-keys');
  return (
    <Card title={name}>
      <div className="space-y-4">
        <Notice tone="success">{t('shownOnce')}</Notice>
        <CopyableField label={t('key')} defaultValue={token} />
        <CopyableField label={t('tryIt')} defaultValue={`curl ${apiUrl}/store -H "Authorization: Bearer ${token}"`} />
        <div className="flex flex-wrap justify-end gap-2">
          <a href={REFERENCE_PATH} target="_blank" rel="noopener" className={buttonClass({ tone: 'secondary' })}>
            {t('reference')}
          </a>
          <Link href="/admin/api-keys" className={buttonClass()}>
            {t('copied')}
          </Link>
        </div>
      </div>
    </Card>
  );
}
