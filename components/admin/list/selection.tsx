'use client';

import { type ComponentProps, createContext, type ReactNode, use, useState } from 'react';
import { useTranslations } from 'use-intl';
import { useIsHydrated } from '@/components/admin/use-is-hydrated';

interface Selection {
  keys: string[];
  selected: string[];
  select(keys: string[]): void;
  /** The rows on other pages are selected too. */
  isAllMatching: boolean;
  selectAllMatching(): void;
}

export const SelectionContext = createContext<Selection>({
  keys: [],
  selected: [],
  select() {},
  isAllMatching: false,
  selectAllMatching() {},
});

/** Rows that are out of sight are selected only by asking for all that match, which holds for that `query` alone. */
export function SelectionProvider({
  keys,
  query = '',
  children,
}: {
  keys: string[];
  query?: string;
  children: ReactNode;
}): ReactNode {
  const [ticked, setTicked] = useState<string[]>([]);
  const [allOf, setAllOf] = useState<string>();
  if (allOf !== undefined && allOf !== query) setAllOf(undefined);
  const selection: Selection = {
    keys,
    selected: keys.filter((key) => ticked.includes(key)),
    select(next) {
      setTicked(next);
      setAllOf(undefined);
    },
    isAllMatching: allOf === query,
    selectAllMatching: () => setAllOf(query),
  };
  return <SelectionContext value={selection}>{children}</SelectionContext>;
}

export function SelectAll(): ReactNode {
  const t = useTranslations('admin.list');
  const { keys, selected, select } = use(SelectionContext);
  const isAll = selected.length === keys.length;
  return (
    <Tick
      aria-label={t('selectAll')}
      checked={isAll}
      onChange={() => select(isAll ? [] : keys)}
      ref={(box) => {
        if (box) box.indeterminate = selected.length > 0 && !isAll;
      }}
    />
  );
}

export function SelectRow({ rowKey, name }: { rowKey: string; name: string }): ReactNode {
  const t = useTranslations('admin.list');
  const { selected, select } = use(SelectionContext);
  const others = selected.filter((key) => key !== rowKey);
  const isSelected = selected.includes(rowKey);
  return (
    <Tick
      aria-label={t('select', { name })}
      checked={isSelected}
      onChange={() => select(isSelected ? others : [...others, rowKey])}
    />
  );
}

function Tick(input: ComponentProps<'input'>): ReactNode {
  return (
    <label className="relative z-10 flex h-9 cursor-pointer items-center ps-4 pe-1 sm:ps-5">
      <input {...input} type="checkbox" disabled={!useIsHydrated()} className="size-4" />
    </label>
  );
}
