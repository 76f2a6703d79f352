'use client';

import { type ReactNode, startTransition, useActionState, useState } from 'react';
import { useTranslations } from 'use-intl';
import { writtenIn } from '@/components/admin/languages/written-in';
import { Button } from '@/components/ui/button';
import { TextArea } from '@/components/ui/fields';
import { keepingFields } from '@/components/ui/keeping-fields';
import type { Phrase } from '@/lib/engine/tenancy/rewordings/phrasebook';
import { idleForm } from '@/lib/web/form-state';
import type { Book } from './books';
import { saveRewording } from './reword-action';

export function PhraseRow({ book, phrase, isLocked }: { book: Book; phrase: Phrase; isLocked: boolean }): ReactNode {
  const t = useTranslations('admin');
  const { key, language, original, text } = phrase;
  const [state, send] = useActionState(saveRewording.bind(null, { book, language, key }), idleForm);
  const [typed, setTyped] = useState(text ?? '');
  const isEdited = typed.trim() !== (text ?? '');
  return (
    <li className="grid gap-x-6 gap-y-2 px-4 py-3 sm:px-5 md:grid-cols-2">
      <div className="wrap-anywhere min-w-0">
        <p dir="auto">{original}</p>
        <p className="mt-0.5 text-muted text-xs">{key.split('.').join(' › ')}</p>
      </div>
      <form action={send} onSubmit={keepingFields(send)} className="flex items-start gap-2">
        <TextArea
          {...writtenIn(language)}
          name="text"
          label={t('rewordings.wordsFor', { original })}
          hideLabel
          rows={Math.min(6, Math.ceil(Math.max(original.length, typed.length) / 50))}
          value={typed}
          onChange={(event) => setTyped(event.target.value)}
          disabled={isLocked}
          error={state.status === 'failed' ? (state.errors.text ?? state.message) : undefined}
          className="grow"
        />
        {isEdited && <Button type="submit">{t('form.save')}</Button>}
        {!isEdited && text !== null && !isLocked && (
          <Button tone="secondary" onClick={() => startTransition(() => send(new FormData()))}>
            {t('rewordings.reset')}
          </Button>
        )}
      </form>
    </li>
  );
}
