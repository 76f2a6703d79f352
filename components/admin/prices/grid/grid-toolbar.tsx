import { Search } from 'lucide-react';
import { type ReactNode, useEffect, useRef, useState } from 'react';
import { useTranslations } from 'use-intl';
import { Button } from '@/components/ui/button';
import { SelectField, TextField } from '@/components/ui/fields';
import { breakLimits } from '@/lib/engine/catalog/prices/break-limits';
import { shownRows } from './cells';
import type { Grid } from './use-price-grid';

const TYPING_PAUSE_MS = 300;

export function GridToolbar({ grid, isLocked }: { grid: Grid; isLocked: boolean }): ReactNode {
  const t = useTranslations('admin');
  const { query, show } = grid;
  const search = useRef<HTMLInputElement>(null);
  const pause = useRef<ReturnType<typeof setTimeout>>(undefined);
  // A refused save clears the search, to bring its errors into sight.
  useEffect(() => {
    if (search.current && document.activeElement !== search.current) search.current.value = query.q;
  }, [query.q]);
  useEffect(() => () => clearTimeout(pause.current), []);

  return (
    <div className="flex flex-wrap items-start gap-2 p-3 sm:px-5 [&_:is(input,select)]:min-h-9 [&_:is(input,select)]:py-1">
      <search className="relative grow basis-64">
        <Search aria-hidden className="pointer-events-none absolute start-3 top-2.5 size-4 text-muted" />
        <TextField
          ref={search}
          type="search"
          label={t('specials.search')}
          hideLabel
          placeholder={t('specials.search')}
          maxLength={200}
          defaultValue={query.q}
          onChange={({ target }) => {
            clearTimeout(pause.current);
            pause.current = setTimeout(() => show({ q: target.value, page: 1 }), TYPING_PAUSE_MS);
          }}
          className="[&_input]:ps-9"
        />
      </search>
      <SelectField
        label={t('priceGrid.show')}
        hideLabel
        choices={shownRows.map((value) => ({ value, label: t(`priceGrid.shown.${value}`) }))}
        value={query.shown}
        onChange={({ target }) => show({ shown: shownRows[target.selectedIndex], page: 1 })}
        className="basis-44 max-sm:grow"
      />
      {!isLocked && grid.quantities.length < breakLimits.columns && <ColumnForm grid={grid} />}
    </div>
  );
}

function ColumnForm({ grid: { quantities, addColumn } }: { grid: Grid }): ReactNode {
  const t = useTranslations('admin.priceGrid');
  const [typed, setTyped] = useState('');
  const [error, setError] = useState<string>();

  function faultOf(quantity: number): string | undefined {
    if (quantities.includes(quantity)) return t('columnExists');
    const maximum = breakLimits.quantity;
    return quantity < 1 || quantity > maximum ? t('badQuantity', { maximum }) : undefined;
  }

  function add(): void {
    const quantity = /^\d+$/.test(typed.trim()) ? Number(typed) : 0;
    const fault = faultOf(quantity);
    setError(fault);
    if (fault) return;
    addColumn(quantity);
    setTyped('');
  }

  return (
    <form
      onSubmit={(event) => {
        event.preventDefault();
        add();
      }}
      className="flex items-start gap-2"
    >
      <TextField
        label={t('newQuantity')}
        hideLabel
        placeholder={t('newQuantity')}
        inputMode="numeric"
        autoComplete="off"
        value={typed}
        error={error}
        onChange={({ target }) => setTyped(target.value)}
        className="w-28"
      />
      <Button type="submit" tone="secondary" size="small" className="min-h-9">
        {t('addColumn')}
      </Button>
    </form>
  );
}
