'use client';

import { clsx } from 'clsx';
import { type KeyboardEvent, type ReactNode, use, useId, useState } from 'react';
import { useTranslations } from 'use-intl';
import { type FieldProps, TextField } from '@/components/ui/fields';
import { MarkEdited } from './form-frame';
import { useSearch } from './use-search';

export interface PickerProps<Found> extends FieldProps {
  /** Values that are not offered. */
  except?: string[];
  placeholder?: string;
  autoFocus?: boolean;
  onPick(picked: Found): void;
}

interface ComboboxProps<Item, Found> extends PickerProps<Found> {
  /** Of an operation that lists, and takes `q`. */
  route: string;
  words: 'productPicker' | 'namePicker';
  sortFor?(text: string): string;
  choicesOf(items: Item[], text: string): Found[];
  draw(choice: Found): ReactNode;
}

/** Searches a list as one types. It posts nothing, and empties itself after a pick. */
export function Combobox<Item, Found extends { value: string }>({
  route,
  words,
  sortFor,
  choicesOf,
  draw,
  except = [],
  onPick,
  className,
  label,
  hint,
  error,
  hideLabel,
  placeholder,
  autoFocus,
}: ComboboxProps<Item, Found>): ReactNode {
  const t = useTranslations(`admin.${words}`);
  const listId = useId();
  const markEdited = use(MarkEdited);
  const [typed, setTyped] = useState('');
  const [isOpen, setIsOpen] = useState(false);
  const [active, setActive] = useState(0);
  const text = typed.trim();
  const { items, hasMore, failure, isCurrent } = useSearch<Item>(route, text, sortFor?.(text), isOpen);
  const choices = choicesOf(items, text).filter(({ value }) => !except.includes(value));

  function pick(choice: Found): void {
    setTyped('');
    setIsOpen(false);
    setActive(0);
    markEdited();
    onPick(choice);
  }

  function moveBy(step: number): void {
    const next = isOpen ? (active + step + choices.length) % Math.max(choices.length, 1) : 0;
    setIsOpen(true);
    setActive(next);
    document.getElementById(`${listId}-${next}`)?.scrollIntoView({ block: 'nearest' });
  }

  function onKeyDown(event: KeyboardEvent): void {
    const choice = choices[active];
    if (event.nativeEvent.isComposing) return;
    if (event.key === 'ArrowDown') moveBy(1);
    else if (event.key === 'ArrowUp') moveBy(-1);
    else if (event.key === 'Escape' && isOpen) setIsOpen(false);
    else if (event.key !== 'Enter') return;
    else if (isOpen && isCurrent && choice) pick(choice);
    event.preventDefault();
  }

  const note = failure ?? (choices.length === 0 ? (isCurrent ? 'noMatch' : 'searching') : hasMore && 'more');
  return (
    <div className={clsx('relative min-w-0', className)}>
      <TextField
        {...{ label, hint, error, hideLabel, autoFocus }}
        role="combobox"
        aria-autocomplete="list"
        aria-expanded={isOpen}
        aria-controls={listId}
        aria-activedescendant={isOpen && choices[active] ? `${listId}-${active}` : undefined}
        autoComplete="off"
        maxLength={200}
        placeholder={placeholder ?? t('placeholder')}
        value={typed}
        // Searching is no edit of the form around it.
        onInput={(event) => event.stopPropagation()}
        onChange={(event) => {
          setTyped(event.target.value);
          setActive(0);
          setIsOpen(true);
        }}
        onClick={() => setIsOpen(true)}
        onBlur={() => setIsOpen(false)}
        onKeyDown={onKeyDown}
      />
      <p role="status" className="sr-only">
        {isOpen && isCurrent && t(failure ?? 'found', { count: choices.length })}
      </p>
      <div
        hidden={!isOpen}
        className="absolute inset-x-0 z-30 mt-1 overflow-hidden rounded-control border border-line bg-page shadow-lg"
      >
        <div
          id={listId}
          role="listbox"
          aria-label={label}
          tabIndex={-1}
          // The focus stays in the text field.
          onMouseDown={(event) => event.preventDefault()}
          className={clsx('max-h-72 overflow-y-auto', !isCurrent && 'opacity-60')}
        >
          {choices.map((choice, at) => (
            // biome-ignore lint/a11y/useKeyWithClickEvents: the combobox takes the keys
            <div
              key={choice.value}
              id={`${listId}-${at}`}
              role="option"
              aria-selected={at === active}
              tabIndex={-1}
              onClick={() => pick(choice)}
              onMouseMove={() => setActive(at)}
              className="flex cursor-pointer px-3 py-1.5 aria-selected:bg-accent/10"
            >
              {draw(choice)}
            </div>
          ))}
        </div>
        {note && <p className="px-3 py-2 text-muted text-xs">{t(note)}</p>}
      </div>
    </div>
  );
}
