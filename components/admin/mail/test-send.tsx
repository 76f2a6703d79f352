'use client';

import { type ReactNode, useActionState } from 'react';
import { useTranslations } from 'use-intl';
import { Card } from '@/components/admin/card';
import { Button } from '@/components/ui/button';
import { TextField } from '@/components/ui/fields';
import { keepingFields } from '@/components/ui/keeping-fields';
import { Notice } from '@/components/ui/notice';
import { type FormState, idleForm } from '@/lib/web/form-state';

interface TestSendProps {
  action(previous: FormState, data: FormData): Promise<FormState>;
  intro: string;
  ownEmail: string;
}

export function TestSend({ action, intro, ownEmail }: TestSendProps): ReactNode {
  const t = useTranslations('admin.mail-templates');
  const [{ status, message, errors }, send, isSending] = useActionState(action, idleForm);
  return (
    <Card title={t('test')} description={intro}>
      <form noValidate action={send} onSubmit={keepingFields(send)} className="flex items-start gap-2">
        <TextField
          name="to"
          type="email"
          label={t('testTo')}
          hideLabel
          defaultValue={ownEmail}
          error={errors.to}
          className="grow"
        />
        <Button type="submit" tone="secondary" disabled={isSending} className="shrink-0">
          {t('testSend')}
        </Button>
      </form>
      {status !== 'idle' && !errors.to && !isSending && (
        <Notice tone={status === 'done' ? 'success' : 'danger'} className="mt-3">
          {Object.values(errors)[0] ?? message}
        </Notice>
      )}
    </Card>
  );
}
