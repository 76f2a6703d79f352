'use client';

import { ArrowDown, ArrowUp } from 'lucide-react';
import { type ReactNode, useState, useTransition } from 'react';
import { useTranslations } from 'use-intl';
import { IconButton } from '@/components/admin/icon-button';
import { useIsHydrated } from '@/components/admin/use-is-hydrated';
import type { FormState } from '@/lib/web/form-state';

type Move = () => Promise<FormState>;

/** A move is missing at that end of the list. */
export function MoveButtons({ name, up, down }: { name: string; up?: Move; down?: Move }): ReactNode {
  const t = useTranslations('admin.methods');
  const [failure, setFailure] = useState<string>();
  const [isMoving, startTransition] = useTransition();
  const run = (move?: Move): void => {
    if (move && !isMoving) startTransition(async () => setFailure((await move()).message));
  };
  return (
    <fieldset disabled={!useIsHydrated()} aria-busy={isMoving} className="relative z-10 inline-flex items-center">
      {failure && (
        <p role="alert" className="text-danger">
          {failure}
        </p>
      )}
      <IconButton label={t('moveUp', { name })} icon={ArrowUp} disabled={!up} onClick={() => run(up)} />
      <IconButton label={t('moveDown', { name })} icon={ArrowDown} disabled={!down} onClick={() => run(down)} />
    </fieldset>
  );
}
