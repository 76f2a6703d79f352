'use client';

import { clsx } from 'clsx';
import { type KeyboardEvent, type ReactNode, use, useId, useState } from 'react';
import { useTranslations } from 'use-intl';
import { MarkEdited } from '@/components/admin/form/form-frame';
import { type FieldProps, TextField } from '@/components/ui/fields';
import type { StaffProduct } from '@/lib/engine/catalog/product-views';
import { type FreshlyPicked, type Picks, pickedProduct, pickedVariants } from './picked';
import { PickedLabel } from './picked-label';
import { useProductSearch } from './use-product-search';

export interface ProductPickerProps extends FieldProps {
  picks?: Picks;
  /** Products' slugs and variants' ids that are not offered. */
  except?: string[];
  autoFocus?: boolean;
  onPick(picked: FreshlyPicked): void;
}

/** A search for a SKU offers the variants that have it, and not the rest of their product. */
function variantsFor(product: StaffProduct, text: string): FreshlyPicked[] {
  const all = pickedVariants(product);
  const has = (words: string | null | undefined): boolean => Boolean(words?.toLowerCase().includes(text.toLowerCase()));
  const bySku = all.filter(({ sku }) => has(sku));
  return bySku.length > 0 && !has(product.name) ? bySku : all;
}

/** A combobox over this store's products, drafts too. It posts nothing, and empties itself after a pick. */
export function ProductPicker({
  picks = 'product',
  except = [],
  onPick,
  className,
  label,
  hint,
  error,
  hideLabel,
  autoFocus,
}: ProductPickerProps): ReactNode {
  const t = useTranslations('admin.productPicker');
  const listId = useId();
  const markEdited = use(MarkEdited);
  const [typed, setTyped] = useState('');
  const [isOpen, setIsOpen] = useState(false);
  const [active, setActive] = useState(0);
  const { products, hasMore, failure, isCurrent } = useProductSearch(typed.trim(), isOpen);
  const choices = products
    .filter(({ slug }) => !except.includes(slug))
    .flatMap((product) => (picks === 'variant' ? variantsFor(product, typed.trim()) : pickedProduct(product)))
    .filter(({ value }) => !except.includes(value));

  function pick(choice: FreshlyPicked): void {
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
        placeholder={t('placeholder')}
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
              <PickedLabel picked={choice} />
            </div>
          ))}
        </div>
        {note && <p className="px-3 py-2 text-muted text-xs">{t(note)}</p>}
      </div>
    </div>
  );
}
