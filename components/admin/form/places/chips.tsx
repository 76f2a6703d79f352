'use client';

import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { use } from 'react';
import { useTranslations } from 'use-intl';
import { MarkEdited } from '@/components/admin/form/form-frame';
import { useIsHydrated } from '@/components/admin/use-is-hydrated';
import type { Choice } from '@/components/ui/fields';

export function Chips({ choices, onRemove }: { choices: Choice[]; onRemove(choice: Choice): void }): ReactNode {
  const t = useTranslations('admin.controls');
  const isHydrated = useIsHydrated();
  const markEdited = use(MarkEdited);
  return (
    <ul className="flex flex-wrap gap-1.5 empty:hidden">
      {choices.map((choice) => (
        <li
          key={choice.value}
          className="flex items-center rounded-full bg-accent/10 ps-2.5 font-medium text-accent text-xs"
        >
          {choice.label}
          <button
            type="button"
            aria-label={t('remove', { name: choice.label })}
            disabled={!isHydrated}
            onClick={() => {
              markEdited();
              onRemove(choice);
            }}
            className="grid size-7 shrink-0 place-items-center rounded-full enabled:hover:bg-accent/15"
          >
            <X aria-hidden className="size-3" />
          </button>
        </li>
      ))}
    </ul>
  );
}
