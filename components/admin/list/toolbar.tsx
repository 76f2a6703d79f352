'use client';

import { Search } from 'lucide-react';
import { useRouter } from 'next/navigation';
import { type ReactNode, useEffect, useRef } from 'react';
import { useIsHydrated } from '@/components/admin/use-is-hydrated';
import { type Choice, SelectField, TextField } from '@/components/ui/fields';
import { type ListQuery, listPath } from './query';

const TYPING_PAUSE_MS = 300;

interface ToolbarProps {
  name: string;
  query: ListQuery;
  filters: { name: string; label: string; choices: Choice[] }[];
  dates: { name: string; label: string }[];
  searchLabel: string;
  searchError?: string;
}

export function Toolbar({ name, query, filters, dates, searchLabel, searchError }: ToolbarProps): ReactNode {
  const router = useRouter();
  const isHydrated = useIsHydrated();
  const form = useRef<HTMLFormElement>(null);
  const search = useRef<HTMLInputElement>(null);
  const pause = useRef<ReturnType<typeof setTimeout>>(undefined);
  const stopWaiting = (): void => clearTimeout(pause.current);

  // Follows the address when a link or the back button changes it, but never overwrites what is being typed.
  useEffect(() => {
    if (search.current && document.activeElement !== search.current) search.current.value = query.q ?? '';
  }, [query.q]);
  useEffect(() => () => clearTimeout(pause.current), []);

  function apply(): void {
    stopWaiting();
    const { q, ...chosen } = Object.fromEntries(
      [...new FormData(form.current ?? undefined)]
        .filter(([, value]) => value)
        .map(([key, value]) => [key, String(value)]),
    );
    router.replace(listPath(name, { q, filters: chosen, sort: query.sort, page: 1 }), { scroll: false });
  }

  return (
    <search>
      <form
        ref={form}
        onSubmit={(event) => {
          event.preventDefault();
          apply();
        }}
        className="flex flex-wrap items-start gap-2 p-3 sm:px-5 [&_:is(input,select)]:min-h-9 [&_:is(input,select)]:py-1"
      >
        <div className="relative grow basis-64">
          <Search aria-hidden className="pointer-events-none absolute start-3 top-2.5 size-4 text-muted" />
          <TextField
            ref={search}
            type="search"
            name="q"
            label={searchLabel}
            hideLabel
            placeholder={searchLabel}
            defaultValue={query.q}
            error={searchError}
            onChange={() => {
              stopWaiting();
              pause.current = setTimeout(apply, TYPING_PAUSE_MS);
            }}
            className="[&_input]:ps-9"
          />
        </div>
        {filters.map((filter) => (
          <SelectField
            key={filter.name}
            {...filter}
            hideLabel
            defaultValue={query.filters[filter.name] ?? ''}
            disabled={!isHydrated}
            onChange={apply}
            className="basis-36 max-sm:grow sm:basis-44"
          />
        ))}
        <div className="flex flex-wrap gap-2 empty:hidden">
          {dates.map((date) => (
            <TextField
              key={date.name}
              {...date}
              type="date"
              defaultValue={query.filters[date.name]}
              disabled={!isHydrated}
              onChange={apply}
              className="flex items-center gap-2 max-sm:grow [&>label]:mb-0 [&>label]:font-normal [&>label]:text-muted"
            />
          ))}
        </div>
      </form>
    </search>
  );
}
