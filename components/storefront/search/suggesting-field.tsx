'use client';

import { type KeyboardEvent, type ReactNode, useId, useState } from 'react';
import type { Suggestions } from '@/lib/engine/search/text/suggestions';
import { useSuggestions } from './use-suggestions';

interface SuggestingFieldProps {
  className: string;
  defaultValue?: string;
  autoFocus?: boolean;
  error?: string;
  language: string;
  words: Record<'label' | 'list' | 'category' | 'nothing', string>;
  paths: Record<'search' | 'products' | 'categories', string>;
}

interface Option {
  href: string;
  label: string;
  aside?: string;
  /** Null for a product without one. */
  picture?: string | null;
}

/** The list may be wider than its field, which a theme can put at either side. It grows towards the page's middle. */
function sideOf(field: HTMLElement): 'start-0' | 'end-0' {
  const { x, width } = field.getBoundingClientRect();
  return x + width / 2 < innerWidth / 2 === (getComputedStyle(field).direction === 'ltr') ? 'start-0' : 'end-0';
}

function optionsOf(found: Suggestions, q: string, { words, paths }: SuggestingFieldProps): Option[] {
  const all = { href: `${paths.search}?${new URLSearchParams({ q })}`, label: found.totalText };
  return [
    ...found.categories.map(({ slug, name }) => ({
      href: `${paths.categories}/${slug}`,
      label: name,
      aside: words.category,
    })),
    ...found.products.map(({ slug, name, imageUrl, priceLabel }) => ({
      href: `${paths.products}/${slug}`,
      label: name,
      aside: priceLabel,
      picture: imageUrl,
    })),
    ...(found.total > found.products.length ? [all] : []),
  ];
}

/** A combobox: the focus stays in the field, the arrow keys choose, and Enter with no choice submits the form. */
export function SuggestingField(props: SuggestingFieldProps): ReactNode {
  const { className, defaultValue, autoFocus, error, language, words } = props;
  const id = useId();
  const [typed, setTyped] = useState('');
  const [isWanted, setWanted] = useState(false);
  const [chosenHref, choose] = useState<string>();
  const [side, setSide] = useState('start-0');
  const found = useSuggestions(typed, language);
  const options = found ? optionsOf(found, typed, props) : [];
  const isOpen = isWanted && found !== undefined;
  const chosen = isOpen ? options.findIndex(({ href }) => href === chosenHref) : -1;
  const note = options.length === 0 ? words.nothing : found?.correctionText;

  function onKeyDown(event: KeyboardEvent): void {
    // While Japanese is being composed, these keys choose among its characters.
    if (event.nativeEvent.isComposing) return;
    if (event.key === 'ArrowDown' || event.key === 'ArrowUp') {
      const places = options.length + 1;
      const step = event.key === 'ArrowDown' ? 1 : -1;
      choose(options[((chosen + 1 + step + places) % places) - 1]?.href);
      setWanted(true);
    } else if (event.key === 'Escape' && isOpen) setWanted(false);
    else if (event.key === 'Enter' && chosenHref && chosen >= 0) location.assign(chosenHref);
    else return;
    event.preventDefault();
  }

  return (
    <div className="relative min-w-0 grow">
      <input
        type="search"
        name="q"
        role="combobox"
        aria-label={words.label}
        aria-autocomplete="list"
        aria-expanded={isOpen && options.length > 0}
        aria-controls={id}
        aria-activedescendant={chosen < 0 ? undefined : `${id}-${chosen}`}
        aria-invalid={error ? true : undefined}
        aria-describedby={error && `${id}-error`}
        autoComplete="off"
        // biome-ignore lint/a11y/noAutofocus: asked for only by a page that is there to search
        autoFocus={autoFocus}
        placeholder={words.label}
        defaultValue={defaultValue}
        className={className}
        onChange={({ target }) => {
          setTyped(target.value.trim());
          setSide(sideOf(target));
          choose(undefined);
          setWanted(true);
        }}
        onFocus={() => setWanted(true)}
        onBlur={() => setWanted(false)}
        onKeyDown={onKeyDown}
      />
      <div
        hidden={!isOpen}
        className={`${side} absolute top-full z-30 mt-2 w-full min-w-[min(24rem,100vw-2rem)] rounded-control border border-line bg-page p-2 text-start text-ink text-sm shadow-lg`}
      >
        <p aria-live="polite" className="wrap-anywhere px-3 py-2 text-muted empty:hidden">
          {isOpen && note}
        </p>
        <div id={id} role="listbox" aria-label={words.list}>
          {options.map(({ href, label, aside, picture }, at) => (
            <a
              key={href}
              id={`${id}-${at}`}
              href={href}
              role="option"
              aria-selected={at === chosen}
              tabIndex={-1}
              // The field would lose the focus, and the list close, before the click.
              onMouseDown={(event) => event.preventDefault()}
              className="flex min-h-10 items-center gap-3 rounded-control px-3 py-1.5 hover:bg-surface aria-selected:bg-surface aria-selected:outline aria-selected:outline-edge"
            >
              {picture !== undefined && (
                <span className="size-10 shrink-0 overflow-hidden rounded-control bg-surface">
                  {picture && <img src={picture} alt="" className="size-full object-cover" />}
                </span>
              )}
              <span className="wrap-anywhere line-clamp-2 grow font-medium">{label}</span>
              <span className="shrink-0 text-muted">{aside}</span>
            </a>
          ))}
        </div>
      </div>
      {error && (
        <p id={`${id}-error`} className="mt-1.5 text-danger text-sm">
          {error}
        </p>
      )}
    </div>
  );
}
