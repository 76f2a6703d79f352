'use client';

import { type ReactNode, useActionState } from 'react';
import { useTranslations } from 'use-intl';
import { Button } from '@/components/ui/button';
import { TextField } from '@/components/ui/fields';
import { keepingFields } from '@/components/ui/keeping-fields';
import { Notice } from '@/components/ui/notice';
import { idleForm } from '@/lib/web/form-state';
import { signInToAdmin } from './session-actions';

export function SignInForm({ next }: { next: string }): ReactNode {
  const t = useTranslations('admin.signIn');
  const [{ message, errors, values }, action] = useActionState(signInToAdmin, idleForm);
  return (
    <form action={action} onSubmit={keepingFields(action)} noValidate className="space-y-4">
      {message && !errors.oneTimeCode && <Notice tone="danger">{message}</Notice>}
      <input type="hidden" name="next" value={next} />
      <TextField
        label={t('email')}
        name="email"
        type="email"
        autoComplete="username"
        defaultValue={values.email}
        error={errors.email}
      />
      <TextField
        label={t('password')}
        name="password"
        type="password"
        autoComplete="current-password"
        error={errors.password}
      />
      {(errors.oneTimeCode || 'oneTimeCode' in values) && (
        <TextField
          label={t('code')}
          name="oneTimeCode"
          inputMode="numeric"
          autoComplete="one-time-code"
          autoFocus
          error={errors.oneTimeCode}
        />
      )}
      <Button type="submit" className="w-full">
        {t('submit')}
      </Button>
    </form>
  );
}
