import type { ReactNode } from 'react';
import { ActionButton } from '@/components/admin/action-button';
import type { MessageKey } from '@/lib/platform/i18n/messages';
import { currentTranslator } from '@/lib/web/call';
import type { FormState } from '@/lib/web/form-state';

interface DeleteButtonProps {
  name: string;
  /** Says what is lost and what stays. */
  warning: MessageKey;
  action(): Promise<FormState>;
}

export async function DeleteButton({ name, warning, action }: DeleteButtonProps): Promise<ReactNode> {
  const t = await currentTranslator();
  const label = t('admin.form.delete');
  const question = { title: t('admin.form.deleteTitle', { name }), body: t(warning, { count: 1 }), confirm: label };
  return <ActionButton label={label} question={question} action={action} />;
}
