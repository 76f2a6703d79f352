'use client';

import { ArrowDown, ArrowUp, Eye, EyeOff } from 'lucide-react';
import { type ReactNode, startTransition, useActionState } from 'react';
import { useTranslations } from 'use-intl';
import { saveSection } from '@/components/admin/content/content-actions';
import { IconButton } from '@/components/admin/icon-button';
import { useIsHydrated } from '@/components/admin/use-is-hydrated';
import type { StaffSection } from '@/lib/engine/content/home/read-sections';
import { type FormState, idleForm } from '@/lib/web/form-state';

type Placing = Pick<StaffSection, 'position' | 'visible'>;
type SectionControlsProps = Placing & { id: string; name: string; isLast: boolean };

export function SectionControls({ id, name, position, visible, isLast }: SectionControlsProps): ReactNode {
  const t = useTranslations('admin.home-page');
  const isHydrated = useIsHydrated();
  const [state, send] = useActionState(
    (_previous: FormState, change: Partial<Placing>) => saveSection({ id, ...change }),
    idleForm,
  );
  const sending = (change: Partial<Placing>) => (): void => startTransition(() => send(change));
  return (
    <>
      <fieldset disabled={!isHydrated} className="relative ms-auto flex">
        <IconButton
          label={t('up', { name })}
          icon={ArrowUp}
          disabled={position === 0}
          onClick={sending({ position: position - 1 })}
        />
        <IconButton
          label={t('down', { name })}
          icon={ArrowDown}
          disabled={isLast}
          onClick={sending({ position: position + 1 })}
        />
        <IconButton
          label={t(visible ? 'hide' : 'show', { name })}
          icon={visible ? Eye : EyeOff}
          onClick={sending({ visible: !visible })}
        />
      </fieldset>
      {state.status === 'failed' && (
        <p role="alert" className="basis-full text-danger">
          {state.message}
        </p>
      )}
    </>
  );
}
