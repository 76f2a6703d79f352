import type { ReactNode } from 'react';
import { useTranslations } from 'use-intl';
import { Checkbox } from '@/components/ui/checkboxes';

export interface RefundableGifts {
  lines: { id: string; name: string }[];
  isAnySpent: boolean;
}

export function RefundGifts({ lines, isAnySpent, onTick }: RefundableGifts & { onTick(): void }): ReactNode {
  const t = useTranslations('admin.gifts.refund');
  return (
    <>
      {lines.length > 0 && (
        <fieldset className="min-w-0">
          <legend className="font-medium">{t('lines')}</legend>
          <p className="mt-0.5 text-muted text-xs">{t('linesHint')}</p>
          <div className="mt-2.5 grid gap-3 rounded-control border border-line px-3 py-2.5">
            {lines.map(({ id, name }) => (
              <Checkbox
                key={id}
                name="giftLines"
                value={id}
                label={name}
                onChange={({ target }) => target.checked && onTick()}
              />
            ))}
          </div>
        </fieldset>
      )}
      {isAnySpent && <Checkbox name="coversSpentGifts" label={t('spent')} hint={t('spentHint')} />}
    </>
  );
}
