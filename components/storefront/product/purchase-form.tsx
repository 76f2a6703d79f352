'use client';

import { clsx } from 'clsx';
import { type ReactNode, useCallback, useEffect, useState } from 'react';
import { Price } from '@/components/storefront/catalog/price';
import { useForm } from '@/components/storefront/use-form';
import { Button } from '@/components/ui/button';
import { TextField } from '@/components/ui/fields';
import { Notice } from '@/components/ui/notice';
import { addToCart } from './add-to-cart';
import { OptionPicker } from './option-picker';
import type { PriceNotes } from './price-notes';
import { PURCHASE_FORM } from './purchase-form-id';
import { QuantityBreaks } from './quantity-breaks';
import { showPicture } from './show-picture';
import { type OptionGroup, variantWith } from './variant-choices';

export interface Offer extends PriceNotes {
  values: string[];
  sku: string | null;
  price: string;
  listPrice: string | null;
  inStock: boolean;
  onBackOrder: boolean;
  image: string | null;
}

interface PurchaseFormProps {
  slug: string;
  groups: OptionGroup[];
  offers: Offer[];
  text: Record<
    'was' | 'breaks' | 'quantity' | 'add' | 'inStock' | 'onBackOrder' | 'soldOut' | 'unavailable' | 'sku',
    string
  >;
}

export function PurchaseForm({ slug, groups, offers, text }: PurchaseFormProps): ReactNode {
  const [state, form] = useForm(addToCart);
  // Null until scripts run. Without them nothing follows the choice, so nothing may depend on it.
  const [picked, setPicked] = useState<string[] | null>(null);
  const readChoice = useCallback((): string[] => {
    const data = new FormData(form.ref.current ?? undefined);
    return groups.map(({ field }) => String(data.get(field)));
  }, [form.ref, groups]);
  useEffect(() => setPicked(readChoice()), [readChoice]);

  function followChoice(): void {
    const values = readChoice();
    setPicked(values);
    const image = variantWith(offers, values)?.image;
    if (image) showPicture(image);
  }

  const firstInStock = offers.find(({ inStock }) => inStock);
  const suggested = (firstInStock ?? offers[0])?.values;
  const chosen = picked ?? groups.map(({ field }, index) => state.values[field] ?? suggested?.[index] ?? '');
  const offer = variantWith(offers, chosen);

  function obstacleTo(values: string[]): string | undefined {
    const match = variantWith(offers, values);
    if (!match) return text.unavailable;
    return match.inStock ? undefined : text.soldOut;
  }
  const obstacle = obstacleTo(chosen);

  return (
    <form {...form} id={PURCHASE_FORM} className="mt-4 space-y-6">
      <input type="hidden" name="slug" value={slug} />
      <div aria-live="polite">
        <Price
          price={offer?.price ?? '—'}
          listPrice={offer?.listPrice ?? null}
          wasLabel={text.was}
          className="text-2xl"
        />
        {offer?.priceNote && <p className="mt-1 text-muted text-sm">{offer.priceNote}</p>}
        <p className="mt-3 flex flex-wrap items-center gap-x-2 text-sm">
          <span className={clsx('size-2 rounded-full', obstacle ? 'bg-danger' : 'bg-success')} />
          <span className="me-2">{obstacle ?? (offer?.onBackOrder ? text.onBackOrder : text.inStock)}</span>
          {offer?.sku && (
            <span className="text-muted">
              {text.sku} {offer.sku}
            </span>
          )}
        </p>
      </div>
      {groups.map((group, index) => (
        <OptionPicker
          key={group.field}
          onChange={followChoice}
          group={group}
          chosen={chosen[index]}
          obstacleTo={(value) => (picked || groups.length === 1 ? obstacleTo(chosen.with(index, value)) : undefined)}
        />
      ))}
      <QuantityBreaks title={text.breaks} breaks={offer?.breaks ?? []} />
      {/* The field's label, box and error each take a row of this grid, so that an error has the whole width. */}
      <div className="grid grid-cols-[5.5rem_1fr] gap-x-3 [&_input]:col-start-1 [&_input]:h-12 [&_input]:text-center [&_p]:col-span-2">
        <TextField
          label={text.quantity}
          name="quantity"
          inputMode="numeric"
          autoComplete="off"
          defaultValue={state.values.quantity ?? '1'}
          error={state.errors.quantity}
          autoFocus={state.status === 'failed'}
          className="contents"
        />
        <Button
          type="submit"
          size="large"
          disabled={picked ? Boolean(obstacle) : !firstInStock}
          className="col-start-2 row-start-2"
        >
          {text.add}
        </Button>
      </div>
      {state.message && !state.errors.quantity && (
        <Notice tone={state.status === 'done' ? 'success' : 'danger'}>{state.message}</Notice>
      )}
    </form>
  );
}
