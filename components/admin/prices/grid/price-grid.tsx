'use client';

import type { ReactNode } from 'react';
import { useTranslations } from 'use-intl';
import { Card } from '@/components/admin/card';
import { LeaveGuard } from '@/components/admin/form/leave-guard';
import { SaveBar } from '@/components/admin/form/save-bar';
import { ROWS_PER_PAGE } from '@/components/admin/list/query';
import { useIsHydrated } from '@/components/admin/use-is-hydrated';
import { Button } from '@/components/ui/button';
import type { PriceListView } from '@/lib/engine/catalog/prices/read-price-lists';
import type { GridRows } from './cells';
import { GridTable } from './grid-table';
import { GridToolbar } from './grid-toolbar';
import { type Grid, usePriceGrid } from './use-price-grid';

interface PriceGridProps {
  list: PriceListView;
  currency: string;
  first: GridRows & { q: string };
  isLocked: boolean;
}

export function PriceGrid({ list, currency, first, isLocked }: PriceGridProps): ReactNode {
  const t = useTranslations('admin');
  const grid = usePriceGrid(list, currency, first);
  const isHydrated = useIsHydrated();
  const { edits, failure, isSaving } = grid;
  return (
    // What was typed before the scripts ran would be in no edit, and so never be saved.
    <fieldset disabled={!isHydrated} className="min-w-0">
      <Card flush>
        <GridToolbar grid={grid} isLocked={isLocked} />
        <GridTable grid={grid} currency={currency} isLocked={isLocked} />
        {grid.rows.total > 0 ? (
          <GridPager grid={grid} />
        ) : (
          <p className="border-line border-t px-4 py-10 text-center text-muted">{t('priceGrid.noVariants')}</p>
        )}
      </Card>
      <SaveBar>
        {failure && (
          <p role="alert" className="wrap-anywhere font-medium text-danger">
            {failure}
          </p>
        )}
        {!isLocked && !failure && <p className="text-muted">{t('priceGrid.unsaved', { count: edits.size })}</p>}
        {!isLocked && (
          <Button
            disabled={edits.size === 0 || isSaving}
            aria-busy={isSaving}
            onClick={grid.save}
            className="min-w-24 shrink-0"
          >
            {t('form.save')}
          </Button>
        )}
      </SaveBar>
      {edits.size > 0 && <LeaveGuard />}
    </fieldset>
  );
}

/** Buttons rather than links, since turning the page keeps what was typed. */
function GridPager({ grid: { query, rows, show } }: { grid: Grid }): ReactNode {
  const t = useTranslations('admin.list');
  const { page } = query;
  const last = Math.min(rows.total, page * ROWS_PER_PAGE);
  const step = (target: number, label: string): ReactNode => (
    <Button tone="secondary" size="small" onClick={() => show({ page: target })}>
      {label}
    </Button>
  );
  return (
    <nav aria-label={t('pages')} className="flex min-h-12 items-center gap-2 border-line border-t px-4 sm:px-5">
      <p className="grow text-muted text-xs tabular-nums">
        {t('range', { first: (page - 1) * ROWS_PER_PAGE + 1, last, total: rows.total })}
      </p>
      {page > 1 && step(page - 1, t('previous'))}
      {last < rows.total && step(page + 1, t('next'))}
    </nav>
  );
}
