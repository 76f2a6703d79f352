'use client';

import { CircleAlert, Tag, X } from 'lucide-react';
import { type KeyboardEvent, type ReactNode, useRef } from 'react';
import { iconButton } from '@/components/storefront/styles';
import { Button } from '@/components/ui/button';
import { TextField } from '@/components/ui/fields';
import type { FormState } from '@/lib/web/form-state';
import type { CouponBox } from './coupon-box';

/** For a form that sends `cartId` to `changeCoupons`. */
export function CouponFields({ box: { field, codes }, state }: { box: CouponBox; state: FormState }): ReactNode {
  const apply = useRef<HTMLButtonElement>(null);
  if (!field && codes.length === 0) return null;

  // At checkout, the form's first button places the order.
  function applyOnEnter(event: KeyboardEvent): void {
    if (event.key !== 'Enter' || event.nativeEvent.isComposing) return;
    event.preventDefault();
    apply.current?.click();
  }

  return (
    <div className="mt-5 space-y-3 border-line border-t pt-5 text-sm">
      {field && (
        <div className="grid grid-cols-[minmax(0,1fr)_auto] gap-x-2">
          <TextField
            name="coupon"
            label={field.label}
            defaultValue={state.values.coupon}
            error={state.errors.coupon}
            autoComplete="off"
            autoCapitalize="characters"
            spellCheck={false}
            enterKeyHint="done"
            onKeyDown={applyOnEnter}
            className="contents [&>label]:col-span-2 [&>p]:col-span-2"
          />
          <Button
            ref={apply}
            type="submit"
            name="applyCoupon"
            value="yes"
            tone="secondary"
            className="col-start-2 row-start-2"
          >
            {field.apply}
          </Button>
        </div>
      )}
      <ul aria-live="polite" className="space-y-2 empty:hidden">
        {codes.map(({ code, applies, note, remove }) => (
          <li key={code} className="flex items-start gap-2.5 rounded-control border border-line bg-page ps-3">
            {applies ? (
              <Tag aria-hidden className="mt-3 size-4 shrink-0 text-success" />
            ) : (
              <CircleAlert aria-hidden className="mt-3 size-4 shrink-0 text-danger" />
            )}
            <p className="wrap-anywhere grow py-2.5">
              <span className="font-medium">{code}</span> <span className="block text-muted">{note}</span>
            </p>
            <button type="submit" name="removeCoupon" value={code} aria-label={remove} className={iconButton}>
              <X aria-hidden className="size-4" />
            </button>
          </li>
        ))}
      </ul>
    </div>
  );
}
