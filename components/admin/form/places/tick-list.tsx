'use client';

import { Search } from 'lucide-react';
import type { ReactNode } from 'react';
import { useState } from 'react';
import { useTranslations } from 'use-intl';
import { useIsHydrated } from '@/components/admin/use-is-hydrated';
import { Checkbox } from '@/components/ui/checkboxes';
import type { Choice } from '@/components/ui/fields';

interface TickListProps {
  searchLabel: string;
  choices: Choice[];
  ticked: string[];
  onTick(choice: Choice, isTicked: boolean): void;
}

const plain = (text: string): string => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase().trim();

/** A long list of checkboxes, with a search. It sends nothing itself. */
export function TickList({ searchLabel, choices, ticked, onTick }: TickListProps): ReactNode {
  const t = useTranslations('admin.list');
  const isHydrated = useIsHydrated();
  const [search, setSearch] = useState('');
  const shown = choices.filter(
    ({ value, label }) => plain(label).includes(plain(search)) || plain(value) === plain(search),
  );
  return (
    <fieldset disabled={!isHydrated} className="min-w-0 rounded-control border border-edge">
      <label className="flex items-center gap-2 border-line border-b px-3">
        <Search aria-hidden className="size-4 shrink-0 text-muted" />
        <input
          type="search"
          aria-label={searchLabel}
          placeholder={searchLabel}
          value={search}
          onChange={(event) => setSearch(event.target.value)}
          // Searching is no edit, and Enter is not meant to save the form.
          onInput={(event) => event.stopPropagation()}
          onKeyDown={(event) => event.key === 'Enter' && event.preventDefault()}
          className="min-h-10 w-full min-w-0 outline-none placeholder:text-muted max-sm:text-base"
        />
      </label>
      <div className="grid max-h-60 gap-x-4 gap-y-2.5 overflow-y-auto p-3 sm:grid-cols-3 [&_label]:font-normal">
        {shown.map((choice) => (
          <Checkbox
            key={choice.value}
            label={choice.label}
            checked={ticked.includes(choice.value)}
            onChange={(event) => onTick(choice, event.target.checked)}
          />
        ))}
        {shown.length === 0 && <p className="text-muted">{t('noMatchTitle')}</p>}
      </div>
    </fieldset>
  );
}
