'use client';

import { unstable_rethrow } from 'next/navigation';
import { type ReactNode, useActionState, useState } from 'react';
import { useTranslations } from 'use-intl';
import { FormFrame } from '@/components/admin/form/form-frame';
import { LeaveGuard } from '@/components/admin/form/leave-guard';
import type { Entry, TextView } from '@/lib/engine/mall/translations/read-entries';
import { type FormState, idleForm } from '@/lib/web/form-state';
import { TextPair } from './text-pair';
import { saveTexts } from './translate-action';

export interface EntryFormProps {
  kind: string;
  entry: Entry;
  /** The store's own language. */
  from: string;
  language: string;
  /** Why it cannot be edited, if it cannot. */
  lock?: 'rights' | 'shared';
}

/** What was typed outlasts a colleague's edit of the row's other texts. */
const idOf = ({ field, original }: TextView): string => `${field} ${original}`;

/** It sends only what was changed in it, so saving undoes nobody else's translation. */
export function EntryForm({ kind, entry, from, language, lock }: EntryFormProps): ReactNode {
  const t = useTranslations('admin');
  const [typed, setTyped] = useState<Record<string, string>>({});

  const [state, send] = useActionState(async (): Promise<FormState> => {
    // A value that only some variants have a translation of is sent too, to give it to the rest.
    const changed = entry.texts.filter((text) => idOf(text) in typed || (text.isMissing && text.text));
    const texts = changed.map((text) => ({
      field: text.field,
      original: text.original,
      text: typed[idOf(text)] ?? text.text,
    }));
    try {
      const answer = await saveTexts({ kind, key: entry.key, language, texts });
      if (answer.status === 'done') setTyped({});
      const errors = Object.entries(answer.errors).map(([path, message]) => {
        const text = changed[Number(path.split('.')[1])];
        return [text ? idOf(text) : path, message];
      });
      return { ...answer, errors: Object.fromEntries(errors) };
    } catch (error) {
      unstable_rethrow(error);
      return { ...idleForm, status: 'failed', message: t('form.offline') };
    }
  }, idleForm);

  if (entry.texts.length === 0) return <p className="text-muted">{t('translations.noTexts')}</p>;
  return (
    <FormFrame
      isInline
      state={state}
      send={send}
      showsErrorOf={(field) => entry.texts.some((text) => idOf(text) === field)}
      submitLabel={t('form.save')}
      isLocked={lock !== undefined}
    >
      {entry.isShared && (
        <p className="text-muted">{t(lock === 'shared' ? 'translations.sharedLocked' : 'translations.shared')}</p>
      )}
      {entry.texts.map((text) => (
        <TextPair
          key={`${idOf(text)} ${text.text}`}
          {...{ text, from, language }}
          error={state.errors[idOf(text)]}
          isLocked={lock !== undefined}
          onChange={(value) => setTyped((before) => ({ ...before, [idOf(text)]: value }))}
        />
      ))}
      {Object.keys(typed).length > 0 && <LeaveGuard />}
    </FormFrame>
  );
}
