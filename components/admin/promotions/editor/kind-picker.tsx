'use client';

import { BadgePercent, Gift, type LucideIcon, ShoppingCart, TicketPercent, Truck } from 'lucide-react';
import type { ReactNode } from 'react';
import { useTranslations } from 'use-intl';
import { useIsHydrated } from '@/components/admin/use-is-hydrated';
import type { Kind } from './promotion-fields';

const icons: Record<string, LucideIcon> = {
  'order-discount': ShoppingCart,
  'product-discount': BadgePercent,
  'buy-x-get-y': Gift,
  'free-shipping': Truck,
};

interface KindPickerProps {
  kinds: Kind[];
  chosen: string | undefined;
  onChoose(code: string): void;
}

export function KindPicker({ kinds, chosen, onChoose }: KindPickerProps): ReactNode {
  const t = useTranslations('admin.promotions');
  const isHydrated = useIsHydrated();
  return (
    <fieldset aria-label={t('kind')} className="grid min-w-0 gap-3 sm:grid-cols-2">
      {kinds.map(({ code, title, summary }) => {
        const Icon = icons[code] ?? TicketPercent;
        return (
          <label
            key={code}
            className="flex cursor-pointer items-start gap-3 rounded-control border border-edge p-3 hover:bg-surface has-checked:border-accent has-checked:bg-accent/5"
          >
            <input
              type="radio"
              name="module"
              value={code}
              checked={code === chosen}
              disabled={!isHydrated && code !== chosen}
              onChange={() => onChoose(code)}
              className="mt-0.5 size-4 shrink-0"
            />
            <span className="grow">
              <span className="block font-medium">{title}</span>{' '}
              <span className="mt-0.5 block text-muted text-xs">{summary}</span>
            </span>
            <Icon aria-hidden className="size-5 shrink-0 text-muted" />
          </label>
        );
      })}
    </fieldset>
  );
}
