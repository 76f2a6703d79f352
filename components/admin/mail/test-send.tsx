'use client';

import { type ReactNode, useActionState } from 'react';
import { useTranslations } from 'use-intl';
import { Card } from '@/components/admin/card';
import { Button } from '@/components/ui/button';
import { TextField } from '@/components/ui/fields';
import { keepingFields } from '@/components/ui/keeping-fields';
import { Notice } from '@/components/ui/notice';
import type { Template } from '@/lib/engine/mail/kinds';
import { idleForm } from '@/lib/web/form-state';
import { sendDraft, type TemplateAddress } from './template-actions';

interface TestSendProps {
  address: TemplateAddress;
  draft: Template;
  ownEmail: string;
}

export function TestSend({ address, draft, ownEmail }: TestSendProps): ReactNode {
  const t = useTranslations('admin.mail-templates');
  const [{ status, message, errors }, send, isSending] = useActionState(sendDraft.bind(null, address, draft), idleForm);
  return (
    <Card title={t('test')} description={t('testIntro')}>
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
