import { clsx } from 'clsx';
import { X } from 'lucide-react';
import { type ClipboardEvent, type KeyboardEvent, type ReactNode, useEffect, useRef, useState } from 'react';
import { useLocale, useTranslations } from 'use-intl';
import { ConfirmDialog } from '@/components/admin/confirm-dialog';
import { IconButton } from '@/components/admin/icon-button';
import { TextField } from '@/components/ui/fields';
import { formatMoney } from '@/lib/platform/money/amounts';
import { nameOfCell, pastedBlock } from './cells';
import { stepFor } from './grid-keys';
import type { Grid } from './use-price-grid';

interface GridTableProps {
  grid: Grid;
  currency: string;
  isLocked: boolean;
}

export function GridTable({ grid, currency, isLocked }: GridTableProps): ReactNode {
  const t = useTranslations('admin');
  const language = useLocale();
  const { rows, quantities, edits, errors, isSaving } = grid;
  const body = useRef<HTMLTableSectionElement>(null);
  useEffect(() => {
    if (!isSaving) body.current?.querySelector<HTMLElement>('[aria-invalid=true]')?.focus();
  }, [isSaving]);

  function onKey(event: KeyboardEvent<HTMLInputElement>, line: number, column: number): void {
    if (event.key === 'Enter' && (event.ctrlKey || event.metaKey)) {
      if (edits.size > 0 && !isSaving) void grid.save();
      return;
    }
    const step = stepFor(event);
    const next = step && body.current?.rows[line + step[0]]?.querySelectorAll('input')[column + step[1]];
    if (!next) return;
    event.preventDefault();
    next.focus();
  }

  function onPaste(event: ClipboardEvent<HTMLInputElement>, line: number, column: number): void {
    const block = pastedBlock(event.clipboardData.getData('text'));
    if (block.flat().length < 2 || event.currentTarget.readOnly) return;
    event.preventDefault();
    const typed = block.flatMap((texts, down) =>
      texts.flatMap((text, across) => {
        const [row, quantity] = [rows.items[line + down], quantities[column + across]];
        return row && quantity ? { row, quantity, text } : [];
      }),
    );
    if (typed.length === block.flat().length) grid.type(typed);
    else grid.fail(t('priceGrid.pasteTooLarge', { rows: block.length, columns: block[0]?.length ?? 1 }));
  }

  return (
    <div className="relative overflow-x-auto">
      <table className="w-full">
        <thead className="border-line border-t bg-surface/60 text-muted text-xs">
          <tr className="*:h-9 *:whitespace-nowrap *:font-medium">
            <th scope="col" className="w-full ps-4 text-start sm:ps-5">
              {t('specials.product')}
            </th>
            <th scope="col" className="px-3 text-end">
              {t('specials.regular')}
            </th>
            {quantities.map((quantity) => (
              <QuantityHeading key={quantity} grid={grid} quantity={quantity} isFixed={isLocked || quantity === 1} />
            ))}
          </tr>
        </thead>
        <tbody ref={body}>
          {rows.items.map((row, line) => (
            <tr key={row.variantId} className="border-line border-t focus-within:bg-surface/60 hover:bg-surface/60">
              <th scope="row" className="wrap-anywhere min-w-36 py-1.5 ps-4 text-start font-medium sm:ps-5">
                {row.productName}
                <span className="block font-normal text-muted text-xs">
                  {[row.variantName, row.sku].filter(Boolean).join(' · ')}
                </span>
              </th>
              <td className="whitespace-nowrap px-3 text-end text-muted tabular-nums">
                {formatMoney(row.regularPrice, currency, language)}
              </td>
              {quantities.map((quantity, column) => {
                const cell = { row, quantity };
                const name = [row.productName, row.variantName].filter(Boolean).join(' · ');
                return (
                  <td key={quantity} className="px-1 py-1.5 last:pe-4 sm:last:pe-5">
                    <TextField
                      label={t('priceGrid.cell', { name, quantity })}
                      hideLabel
                      inputMode="decimal"
                      autoComplete="off"
                      readOnly={isLocked || isSaving}
                      value={grid.textOf(cell)}
                      error={errors[nameOfCell(cell)]}
                      onChange={({ target }) => grid.type([{ ...cell, text: target.value }])}
                      onFocus={({ target }) => target.select()}
                      onKeyDown={(event) => onKey(event, line, column)}
                      onPaste={(event) => onPaste(event, line, column)}
                      className={clsx(
                        'w-28 [&_input]:min-h-8 [&_input]:scroll-mb-20 [&_input]:py-1 [&_input]:text-end [&_input]:tabular-nums [&_p]:text-xs',
                        edits.has(nameOfCell(cell)) && '[&_input]:bg-amber-50',
                      )}
                    />
                  </td>
                );
              })}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

function QuantityHeading({ grid, quantity, isFixed }: { grid: Grid; quantity: number; isFixed: boolean }): ReactNode {
  const t = useTranslations('admin');
  const [isAsking, setAsking] = useState(false);
  const removal = t('priceGrid.removeColumn', { quantity });
  return (
    <th scope="col" className="px-1 last:pe-4 sm:last:pe-5">
      <div className={clsx('flex items-center justify-end', isFixed && 'pe-3')}>
        {t('priceGrid.from', { quantity })}
        {!isFixed && <IconButton label={removal} icon={X} disabled={grid.isSaving} onClick={() => setAsking(true)} />}
      </div>
      {isAsking && (
        <div className="whitespace-normal text-start font-normal text-sm">
          <ConfirmDialog
            title={removal}
            body={t('priceGrid.removeBody')}
            confirm={t('form.delete')}
            onConfirm={() => grid.dropColumn(quantity)}
            onClose={() => setAsking(false)}
          />
        </div>
      )}
    </th>
  );
}
