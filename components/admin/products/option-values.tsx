'use client';

import { X } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useTranslations } from 'use-intl';
import { IconButton } from '@/components/admin/icon-button';
import { Field } from '@/components/ui/fields';
import type { DraftOption } from './variant-draft';

interface OptionValuesProps {
  values: DraftOption['values'];
  maxLength: number;
  error?: string;
  className: string;
  /** Answers whether they were taken. */
  onAdd(texts: string[]): boolean;
  onRename(key: string, text: string): void;
  onRemove(key: string): void;
}

/** Each value can be retyped in place. A comma, Enter or leaving the field adds what was typed after them. */
export function OptionValues({
  values,
  maxLength,
  error,
  className,
  onAdd,
  onRename,
  onRemove,
}: OptionValuesProps): ReactNode {
  const t = useTranslations('admin.variants');
  const [typed, setTyped] = useState('');
  const commit = (text: string): void => {
    const texts = text.split(',').flatMap((part) => part.trim() || []);
    setTyped(texts.length === 0 || onAdd(texts) ? '' : text);
  };
  return (
    <Field label={t('values')} error={error} className={className}>
      {(control) => (
        <div className="flex min-h-10 flex-wrap items-center gap-1 rounded-control border border-edge p-[3px] outline-accent has-[>:focus]:outline-2 has-aria-invalid:border-danger max-sm:text-base">
          {values.map(({ key, text }, at) => (
            <span key={key} className="flex max-w-full items-center rounded-sm bg-ink/6">
              <input
                aria-label={t('value', { number: at + 1 })}
                value={text}
                maxLength={maxLength}
                size={Math.max(1, text.length)}
                onChange={({ target }) => onRename(key, target.value)}
                className="field-sizing-content h-8 min-w-6 rounded-sm ps-2.5 pe-0.5 -outline-offset-2"
              />
              <IconButton
                label={t('removeValue', { value: text })}
                icon={X}
                onClick={() => onRemove(key)}
                className="text-muted"
              />
            </span>
          ))}
          <input
            {...control}
            value={typed}
            placeholder={t(values.length > 0 ? 'addValue' : 'valuesExample')}
            enterKeyHint="enter"
            onChange={({ target: { value } }) => (value.endsWith(',') ? commit(value) : setTyped(value))}
            onBlur={() => commit(typed)}
            onKeyDown={(event) => {
              if (event.key !== 'Enter' || event.nativeEvent.isComposing) return;
              event.preventDefault();
              commit(typed);
            }}
            className="h-8 w-28 grow px-2 outline-none placeholder:text-muted"
          />
        </div>
      )}
    </Field>
  );
}
