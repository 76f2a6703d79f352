'use client';

import { type ReactNode, useActionState, useState } from 'react';
import { useTranslations } from 'use-intl';
import { Card } from '@/components/admin/card';
import { FormFrame } from '@/components/admin/form/form-frame';
import { PictureField } from '@/components/admin/pictures/picture-field';
import { RichTextField } from '@/components/admin/rich-text/rich-text-field';
import { TextField } from '@/components/ui/fields';
import type { MailingView } from '@/lib/engine/marketing/mailings/read-mailings';
import { type FormState, idleForm } from '@/lib/web/form-state';
import { type AudienceChoices, AudienceFields } from './audience-fields';

const FIELDS = ['target', 'language', 'subject', 'body', 'image', 'buttonLabel', 'buttonLink'];

interface MailingEditorProps {
  draft: Partial<MailingView>;
  choices: AudienceChoices;
  action(previous: FormState, data: FormData): Promise<FormState>;
}

export function MailingEditor({ draft, choices, action }: MailingEditorProps): ReactNode {
  const t = useTranslations('admin.mailings');
  const [body, setBody] = useState(draft.body ?? '');
  const [state, send] = useActionState(action, idleForm);
  const text = (name: 'subject' | 'buttonLabel' | 'buttonLink', hint?: string): ReactNode => (
    <TextField
      name={name}
      label={t(name)}
      hint={hint}
      autoComplete="off"
      defaultValue={draft[name]}
      error={state.errors[name]}
    />
  );
  return (
    <FormFrame state={state} send={send} showsErrorOf={(field) => FIELDS.includes(field)} submitLabel={t('save')}>
      <Card title={t('audience')}>
        <AudienceFields draft={draft} choices={choices} errors={state.errors} />
      </Card>
      <Card title={t('message')} description={t('messageIntro')}>
        <div className="space-y-4">
          {text('subject')}
          <div className="[&_.rich-text]:min-h-56">
            <RichTextField
              label={t('body')}
              initialHtml={draft.body ?? ''}
              isLocked={false}
              holdsLiquid
              error={state.errors.body}
              onChange={setBody}
            />
            <input type="hidden" name="body" value={body} />
            <p className="mt-1.5 text-muted text-xs">
              {t('bodyHint')}{' '}
              <code className="select-all text-ink">{`{{ customer.firstName | default: "${t('nameless')}" }}`}</code>
            </p>
          </div>
          <div className="grid gap-4 sm:grid-cols-2">
            {text('buttonLabel', t('buttonLabelHint'))}
            {text('buttonLink', t('buttonLinkHint'))}
          </div>
          <PictureField
            name="image"
            label={t('image')}
            hint={t('imageHint')}
            defaultValue={draft.image ?? ''}
            error={state.errors.image}
          />
        </div>
      </Card>
    </FormFrame>
  );
}
