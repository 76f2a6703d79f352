'use client';

import type { ReactNode } from 'react';
import { useTranslations } from 'use-intl';
import { Card } from '@/components/admin/card';
import type { Snippet } from '@/lib/engine/mail/snippets';

export function SnippetList({
  snippets,
  onChoose,
}: {
  snippets: Snippet[];
  onChoose(liquid: string): void;
}): ReactNode {
  const t = useTranslations('admin.mail-templates');
  return (
    <Card flush title={t('variables')} description={t('variablesIntro')}>
      <ul className="max-h-72 divide-y divide-line overflow-y-auto border-line border-t">
        {snippets.map(({ name, liquid, example }) => (
          <li key={liquid}>
            <button
              type="button"
              aria-label={t('insert', { name })}
              onClick={() => onChoose(liquid)}
              className="flex w-full items-baseline justify-between gap-4 px-4 py-2 text-start hover:bg-surface/60 sm:px-5"
            >
              <code className="shrink-0 text-xs">{name}</code>
              <span className="truncate text-muted text-xs">{example}</span>
            </button>
          </li>
        ))}
      </ul>
    </Card>
  );
}
