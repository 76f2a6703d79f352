'use client';

import { type ReactNode, useState } from 'react';
import { useLocale, useTranslations } from 'use-intl';
import { writtenIn } from '@/components/admin/languages/written-in';
import { RichTextField } from '@/components/admin/rich-text/rich-text-field';
import { Button } from '@/components/ui/button';
import { TextArea, TextField } from '@/components/ui/fields';
import type { TextView } from '@/lib/engine/mall/translations/read-entries';
import { nameOfLanguage } from '@/lib/platform/i18n/language-names';

interface TextPairProps {
  text: TextView;
  from: string;
  language: string;
  error?: string;
  isLocked: boolean;
  onChange(text: string): void;
}

const originalClass = 'wrap-anywhere max-h-112 min-h-10 overflow-y-auto rounded-control bg-surface px-3 py-2.5';

/** An original, whose HTML was cleaned before it was stored, and the field for its translation. */
export function TextPair({ text, from, language, error, isLocked, onChange }: TextPairProps): ReactNode {
  const t = useTranslations('admin.translations');
  const { format, original } = text;
  const [start, setStart] = useState(text.text);
  const [isBlank, setIsBlank] = useState(!start);
  const label = t('fieldIn', { field: text.label, language: nameOfLanguage(language, useLocale()) });
  const change = (value: string): void => {
    setIsBlank(!value);
    onChange(value);
  };
  const field = {
    ...{ label, error, defaultValue: start, ...writtenIn(language) },
    onChange: (event: { target: { value: string } }) => change(event.target.value),
  };
  return (
    <div className="grid gap-x-6 gap-y-2 md:grid-cols-2">
      <div className="min-w-0">
        <p className="mb-1.5 font-medium text-muted">{text.label}</p>
        {format === 'html' ? (
          <div
            {...writtenIn(from)}
            className={`rich-text ${originalClass}`}
            dangerouslySetInnerHTML={{ __html: original }}
          />
        ) : (
          <p {...writtenIn(from)} className={`whitespace-pre-line ${originalClass}`}>
            {original}
          </p>
        )}
        {format === 'html' && isBlank && !start && !isLocked && (
          <Button
            tone="quiet"
            size="small"
            className="mt-1"
            onClick={() => {
              setStart(original);
              change(original);
            }}
          >
            {t('copyOriginal')}
          </Button>
        )}
      </div>
      {format === 'line' && <TextField {...field} autoComplete="off" />}
      {format === 'lines' && <TextArea {...field} rows={Math.min(16, 2 + Math.floor(original.length / 60))} />}
      {format === 'html' && (
        <div
          lang={language}
          className={
            writtenIn(language).dir === 'rtl'
              ? 'min-w-0 [&_.rich-text]:[direction:rtl]'
              : 'min-w-0 [&_.rich-text]:[direction:ltr]'
          }
        >
          <RichTextField key={start} {...{ label, error, isLocked }} initialHtml={start} onChange={change} />
        </div>
      )}
    </div>
  );
}
