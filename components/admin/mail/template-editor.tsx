'use client';

import { type FocusEvent, type ReactNode, useActionState, useRef, useState } from 'react';
import { useTranslations } from 'use-intl';
import { Card } from '@/components/admin/card';
import { FormFrame } from '@/components/admin/form/form-frame';
import { TextArea, TextField } from '@/components/ui/fields';
import type { Template } from '@/lib/engine/mail/kinds';
import type { TemplateView } from '@/lib/engine/mail/template-editing';
import { idleForm } from '@/lib/web/form-state';
import { SnippetList } from './snippet-list';
import { saveDraft, sendDraft, type TemplateAddress } from './template-actions';
import { TemplatePreview } from './template-preview';
import { TestSend } from './test-send';

type Control = HTMLInputElement | HTMLTextAreaElement;

interface TemplateEditorProps {
  address: TemplateAddress;
  template: TemplateView;
  may: Record<'save' | 'preview' | 'test', boolean>;
  ownEmail: string;
}

export function TemplateEditor({ address, template, may, ownEmail }: TemplateEditorProps): ReactNode {
  const t = useTranslations('admin');
  const [state, send] = useActionState(saveDraft.bind(null, address), idleForm);
  const [draft, setDraft] = useState<Template>({ subject: template.subject, body: template.body });
  const body = useRef<HTMLTextAreaElement>(null);
  const lastUsed = useRef<Control>(null);

  const fieldFor = (part: keyof Template) => ({
    name: part,
    label: t(`mail-templates.${part}`),
    defaultValue: state.values[part] ?? template[part],
    error: state.errors[part],
    onFocus: ({ currentTarget }: FocusEvent<Control>) => {
      lastUsed.current = currentTarget;
    },
    onInput: ({ currentTarget: { value } }: { currentTarget: Control }) =>
      setDraft((before) => ({ ...before, [part]: value })),
  });

  function insert(liquid: string): void {
    // A subject has no room for a loop or a block.
    const control = (liquid.startsWith('{{') && lastUsed.current) || body.current;
    if (!control) return;
    const end = control.value.length;
    const [from, to] = lastUsed.current ? [control.selectionStart ?? end, control.selectionEnd ?? end] : [end, end];
    control.focus();
    control.setRangeText(liquid, from, to, 'end');
    control.dispatchEvent(new Event('input', { bubbles: true }));
  }

  return (
    <div className="grid items-start gap-4 xl:grid-cols-2">
      <div className="min-w-0">
        <FormFrame
          state={state}
          send={send}
          showsErrorOf={(field) => field in draft}
          submitLabel={t('form.save')}
          isLocked={!may.save}
        >
          <Card>
            <TextField {...fieldFor('subject')} autoComplete="off" />
            <TextArea
              {...fieldFor('body')}
              ref={body}
              rows={14}
              spellCheck={false}
              hint={t('mail-templates.bodyHint')}
              className="mt-4 [&>textarea]:font-mono [&>textarea]:leading-relaxed sm:[&>textarea]:text-xs"
            />
          </Card>
          <SnippetList snippets={[...template.parts, ...template.variables]} onChoose={insert} />
        </FormFrame>
      </div>
      <div className="min-w-0 space-y-4">
        {may.preview && <TemplatePreview address={address} draft={draft} />}
        {may.test && (
          <TestSend
            action={sendDraft.bind(null, address, draft)}
            intro={t('mail-templates.testIntro')}
            ownEmail={ownEmail}
          />
        )}
      </div>
    </div>
  );
}
