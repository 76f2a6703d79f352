import type { ReactNode } from 'react';
import { Card } from '@/components/admin/card';
import { TaskForm } from '@/components/admin/form/tasks';
import { currentView } from '@/components/admin/view';
import { setStaffLanguage } from '@/lib/engine/access/staff-language';
import { interfaceLanguages } from '@/lib/platform/i18n/catalogues';
import { nameOfLanguage } from '@/lib/platform/i18n/language-names';
import { signedIn } from '@/lib/platform/operations/access';

export async function OwnLanguageCard(): Promise<ReactNode> {
  const { t, actor } = await currentView();
  const choices = [
    { value: '', label: t('admin.languages.asBrowser') },
    ...interfaceLanguages().map((code) => ({ value: code, label: nameOfLanguage(code) })),
  ];
  const value = signedIn(actor, 'staff').language;
  return (
    <Card title={t('admin.languages.yours')} description={t('admin.languages.yoursIntro')}>
      <TaskForm
        operation={setStaffLanguage}
        fields={[
          {
            name: 'language',
            kind: 'select',
            label: 'admin.languages.language',
            choices,
            value,
            blank: 'null',
            half: true,
          },
        ]}
        label="admin.languages.change"
        done="admin.form.saved"
      />
    </Card>
  );
}
