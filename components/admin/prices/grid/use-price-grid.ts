import { useRef, useState } from 'react';
import { useLocale, useTranslations } from 'use-intl';
import { ROWS_PER_PAGE } from '@/components/admin/list/query';
import type { PriceListView } from '@/lib/engine/catalog/prices/read-price-lists';
import { toTypedAmount } from '@/lib/platform/money/amounts';
import { type Cell, cellNamed, type Edits, type GridQuery, type GridRows, nameOfCell, storedPrice } from './cells';
import { readGridRows, removeColumn, saveCells } from './grid-actions';

type Errors = Record<string, string>;

export interface Grid {
  query: GridQuery;
  rows: GridRows;
  quantities: number[];
  edits: Edits;
  errors: Errors;
  failure: string | undefined;
  isSaving: boolean;
  textOf(cell: Cell): string;
  type(typed: (Cell & { text: string })[]): void;
  fail(message: string): void;
  show(change: Partial<GridQuery>): Promise<void>;
  addColumn(quantity: number): void;
  dropColumn(quantity: number): Promise<void>;
  save(): Promise<void>;
}

/** Those with an error come first. */
function changedRows(edits: Edits, errors: Errors, { q, page }: GridQuery): GridRows {
  const cells = [...edits].toSorted(([a], [b]) => Number(b in errors) - Number(a in errors));
  const rows = [...new Map(cells.map(([, { row }]) => [row.variantId, row])).values()].filter(({ productName, sku }) =>
    `${productName} ${sku ?? ''}`.toLowerCase().includes(q.trim().toLowerCase()),
  );
  return { items: rows.slice((page - 1) * ROWS_PER_PAGE, page * ROWS_PER_PAGE), total: rows.length };
}

export function usePriceGrid(list: PriceListView, currency: string, first: GridRows & { q: string }): Grid {
  const t = useTranslations('admin');
  const language = useLocale();
  const [shown, setShown] = useState({
    query: { q: first.q, shown: 'all', page: 1 } as GridQuery,
    rows: first as GridRows,
  });
  const [added, setAdded] = useState<number[]>([]);
  const [edits, setEdits] = useState<Edits>(new Map());
  const [errors, setErrors] = useState<Errors>({});
  const [failure, setFailure] = useState<string>();
  const [isSaving, setSaving] = useState(false);
  const asked = useRef(shown.query);

  function storedText(cell: Cell): string {
    const price = storedPrice(cell);
    return price === undefined ? '' : toTypedAmount(price, currency, language);
  }

  async function show(change: Partial<GridQuery>, marked = errors): Promise<void> {
    const query = { ...asked.current, ...change };
    asked.current = query;
    try {
      const rows = query.shown === 'changed' ? changedRows(edits, marked, query) : await readGridRows(list.id, query);
      if (asked.current !== query) return;
      // A save can take the last page's rows out of the filter.
      if (rows.items.length === 0 && query.page > 1) return await show({ page: 1 }, marked);
      setShown({ query, rows });
    } catch {
      setFailure(t('form.offline'));
    }
  }

  const showStored = (): Promise<void> => show(asked.current.shown === 'changed' ? { shown: 'priced', page: 1 } : {});

  async function refuse(marked: Errors, message: string | undefined): Promise<void> {
    const cells = Object.keys(marked).filter((name) => edits.has(name));
    setFailure(cells.length > 0 ? t('priceGrid.refused') : (Object.values(marked)[0] ?? message));
    const isInSight = (name: string): boolean =>
      shown.rows.items.some(({ variantId }) => variantId === cellNamed(name).variantId);
    if (!cells.every(isInSight)) await show({ q: '', shown: 'changed', page: 1 }, marked);
    setErrors(marked);
  }

  async function save(): Promise<void> {
    const data = new FormData();
    for (const [name, { text }] of edits) data.set(name, text);
    const state = await saveCells(list.id, data);
    if (state.status === 'failed') return refuse(state.errors, state.message);
    await showStored();
    setErrors({});
    setEdits(new Map());
  }

  async function dropColumn(quantity: number): Promise<void> {
    const state = await removeColumn(list.id, quantity);
    if (state.status === 'failed') return setFailure(state.message);
    setAdded((all) => all.filter((other) => other !== quantity));
    setEdits((all) => new Map([...all].filter(([, cell]) => cell.quantity !== quantity)));
    await showStored();
  }

  /** The cells are locked meanwhile, so that nothing typed can fall between what was sent and what comes back. */
  async function writing(work: () => Promise<void>): Promise<void> {
    setSaving(true);
    setFailure(undefined);
    await work().catch(() => setFailure(t('form.offline')));
    setSaving(false);
  }

  const typedIn = [...edits.values()].map(({ quantity }) => quantity);
  return {
    ...shown,
    ...{ edits, errors, failure, isSaving, show },
    quantities: [...new Set([1, ...list.quantities, ...added, ...typedIn])].sort((a, b) => a - b),
    textOf: (cell) => edits.get(nameOfCell(cell))?.text ?? storedText(cell),
    type(typed) {
      setEdits((before) => {
        const after = new Map(before);
        for (const cell of typed) {
          if (cell.text === storedText(cell)) after.delete(nameOfCell(cell));
          else after.set(nameOfCell(cell), cell);
        }
        return after;
      });
      const left = Object.entries(errors).filter(([name]) => !typed.some((cell) => nameOfCell(cell) === name));
      if (left.length < Object.keys(errors).length) setErrors(Object.fromEntries(left));
      if (left.length === 0) setFailure(undefined);
    },
    fail: setFailure,
    addColumn: (quantity) => setAdded((all) => [...all, quantity]),
    dropColumn: (quantity) => writing(() => dropColumn(quantity)),
    save: () => writing(save),
  };
}
