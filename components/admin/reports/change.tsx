import { clsx } from 'clsx';
import { ArrowDownRight, ArrowUpRight } from 'lucide-react';
import type { ReactNode } from 'react';
import { currentView } from '@/components/admin/view';

interface ChangeProps {
  value: number | null;
  previous: number | null;
  /** A rise is bad news. */
  isCost: boolean;
}

/** No percentage leads from nothing to something, so that is called new. */
export async function Change({ value, previous, isCost }: ChangeProps): Promise<ReactNode> {
  if (value === null || previous === null) return null;
  const { t, percent } = await currentView();
  if (value === previous)
    return value === 0 ? null : <span className="text-muted text-xs">{t('admin.reports.same')}</span>;
  const hasRisen = value > previous;
  const Arrow = hasRisen ? ArrowUpRight : ArrowDownRight;
  const share = Math.abs((100 * (value - previous)) / previous);
  return (
    <span
      className={clsx(
        'inline-flex items-center gap-0.5 whitespace-nowrap align-middle font-medium text-xs',
        hasRisen === isCost ? 'text-danger' : 'text-success',
      )}
    >
      <Arrow
        role="img"
        aria-label={t(hasRisen ? 'admin.reports.up' : 'admin.reports.down')}
        className="size-3.5 rtl:-scale-x-100"
      />
      {previous === 0 ? t('admin.reports.new') : percent(share.toFixed(share < 10 ? 1 : 0))}
    </span>
  );
}
