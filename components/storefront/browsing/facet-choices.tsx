import type { ReactNode } from 'react';
import type { Shop } from '@/components/storefront/shop';
import { textLink } from '@/components/storefront/styles';
import type { FacetChoice } from '@/lib/engine/search/browsing/facets';
import type { FilterName } from '@/lib/web/list-filters';

const SHOWN_AT_FIRST = 8;
const MOST_OFFERED = 100;

export function FilterSection({ title, children }: { title: string; children: ReactNode }): ReactNode {
  return (
    <div className="border-line border-t py-4">
      <fieldset className="min-w-0">
        <legend className="mb-2 font-semibold">{title}</legend>
        {children}
      </fieldset>
    </div>
  );
}

/** Those that are chosen, and as many of the commonest as make up the number. They keep their order. */
function foremost(choices: FacetChoice[], most: number): FacetChoice[] {
  const ranked = choices.toSorted((a, b) => Number(b.chosen) - Number(a.chosen) || b.count - a.count);
  const kept = new Set(ranked.slice(0, most));
  return choices.filter((choice) => choice.chosen || kept.has(choice));
}

interface FacetChoicesProps {
  shop: Shop;
  title: string;
  name: FilterName;
  choices: FacetChoice[];
}

export function FacetChoices({ shop: { t, language }, title, name, choices }: FacetChoicesProps): ReactNode {
  if (choices.length === 0) return null;
  const numbers = new Intl.NumberFormat(language);
  const offered = foremost(choices, MOST_OFFERED);
  // A button that hides one or two choices saves no room.
  const first = offered.length > SHOWN_AT_FIRST + 2 ? foremost(offered, SHOWN_AT_FIRST) : offered;
  const rest = offered.filter((choice) => !first.includes(choice));
  const box = (choice: FacetChoice): ReactNode => (
    <label key={choice.value} className="flex cursor-pointer items-start gap-2.5 py-2.5 lg:py-1.5">
      <input
        type="checkbox"
        name={name}
        value={choice.value}
        defaultChecked={choice.chosen}
        className="mt-0.5 size-4 shrink-0"
      />
      <span className="grow">{choice.name}</span>{' '}
      <span className="shrink-0 text-muted tabular-nums">{numbers.format(choice.count)}</span>
    </label>
  );
  return (
    <FilterSection title={title}>
      {first.map(box)}
      {rest.length > 0 && (
        <details className="group/more">
          <summary className={`${textLink} block py-2 text-muted group-open/more:sr-only`}>
            {t('storefront.filters.more', { count: rest.length })}
          </summary>
          {rest.map(box)}
        </details>
      )}
    </FilterSection>
  );
}
