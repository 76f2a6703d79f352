'use client';

import { Download } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useTranslations } from 'use-intl';
import { buttonClass } from '@/components/ui/button-class';
import { Checkbox } from '@/components/ui/checkboxes';

interface ArchiveChoiceProps {
  choices: { value: string; label: string; hint: string }[];
  usual: string[];
}

export function ArchiveChoice({ choices, usual }: ArchiveChoiceProps): ReactNode {
  const t = useTranslations('admin.export.archive');
  const [ticked, setTicked] = useState(usual);
  const isEmpty = ticked.length === 0;
  return (
    <form action="/api/browser/admin/exports/archive" autoComplete="off">
      <input type="hidden" name="kinds" value={ticked.join()} />
      <fieldset className="grid gap-x-6 gap-y-3 sm:grid-cols-2">
        <legend className="sr-only">{t('kinds')}</legend>
        {choices.map(({ value, label, hint }) => (
          <Checkbox
            key={value}
            label={label}
            hint={hint}
            checked={ticked.includes(value)}
            onChange={({ target }) =>
              setTicked(target.checked ? [...ticked, value] : ticked.filter((kind) => kind !== value))
            }
          />
        ))}
      </fieldset>
      <p className="mt-4 border-line border-t pt-4 text-muted">{t('leavesOut')}</p>
      <div className="mt-4 flex flex-wrap gap-2">
        <button type="submit" disabled={isEmpty} className={buttonClass({ className: 'gap-1.5' })}>
          <Download aria-hidden className="size-3.5 shrink-0" />
          {t('download')}
        </button>
        <button
          type="button"
          onClick={() => setTicked(isEmpty ? usual : [])}
          className={buttonClass({ tone: 'quiet' })}
        >
          {t(isEmpty ? 'tickAll' : 'tickNone')}
        </button>
      </div>
    </form>
  );
}
