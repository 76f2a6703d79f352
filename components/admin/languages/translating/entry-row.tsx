'use client';

import { ChevronDown } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useTranslations } from 'use-intl';
import { Badge } from '@/components/admin/badge';
import { writtenIn } from '@/components/admin/languages/written-in';
import { EntryForm, type EntryFormProps } from './entry-form';

/** Its form is made when it is first opened, since a page of fifty would start fifty editors. */
export function EntryRow({ startsOpen, ...form }: EntryFormProps & { startsOpen: boolean }): ReactNode {
  const t = useTranslations('admin.translations');
  const [hasOpened, setHasOpened] = useState(startsOpen);
  const [isOpenAtFirst] = useState(startsOpen);
  const { caption, texts } = form.entry;
  const count = texts.filter(({ isMissing }) => isMissing).length;
  return (
    <li>
      <details open={isOpenAtFirst} onToggle={() => setHasOpened(true)} className="group">
        <summary className="grid cursor-pointer list-none items-center gap-x-6 gap-y-1 px-4 py-3 hover:bg-surface sm:px-5 md:grid-cols-2">
          <span dir="auto" className="truncate font-medium">
            {caption}
          </span>
          <span className="flex min-w-0 items-center gap-3">
            <span {...writtenIn(form.language)} className="min-w-0 grow truncate">
              {texts.find(({ original }) => original === caption)?.text}
            </span>
            <Badge tone={count > 0 ? 'warning' : 'success'}>
              {count > 0 ? t('missingCount', { count }) : t('complete')}
            </Badge>
            <ChevronDown aria-hidden className="size-4 shrink-0 text-muted group-open:rotate-180" />
          </span>
        </summary>
        <div className="px-4 pt-2 pb-5 sm:px-5">{hasOpened && <EntryForm {...form} />}</div>
      </details>
    </li>
  );
}
