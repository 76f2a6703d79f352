'use client';

import { Minus, Plus } from 'lucide-react';
import { type ReactNode, useId } from 'react';
import { iconButton, textLink } from '@/components/storefront/styles';
import { useForm } from '@/components/storefront/use-form';
import { changeLine } from './change-line';
import type { CartLine } from './lines';

interface LineFormProps {
  cartId: string;
  line: Pick<CartLine, 'id' | 'quantity' | 'available'>;
  text: Record<'quantity' | 'fewer' | 'more' | 'update' | 'updateLine' | 'remove' | 'removeLine', string>;
}

const stepButton = `${iconButton} disabled:opacity-30`;
const linkButton = `${textLink} min-h-10 text-muted text-sm hover:text-ink`;

export function LineForm({ cartId, line, text }: LineFormProps): ReactNode {
  const [state, form] = useForm(changeLine);
  const errorId = useId();
  const error = state.status === 'failed' ? (state.errors.quantity ?? state.message) : undefined;
  const fewer = Math.min(line.quantity - 1, line.available);
  return (
    <form {...form} className="flex flex-wrap items-center gap-x-4 gap-y-1">
      <input type="hidden" name="cartId" value={cartId} />
      <input type="hidden" name="lineId" value={line.id} />
      {/* Enter presses a form's first button, which must not be the minus. */}
      <button type="submit" hidden />
      <div className="flex rounded-button border border-edge has-aria-invalid:border-danger">
        <button
          type="submit"
          name="stepTo"
          value={fewer}
          disabled={fewer < 1}
          aria-label={text.fewer}
          className={stepButton}
        >
          <Minus aria-hidden className="size-3.5" />
        </button>
        <input
          name="quantity"
          inputMode="numeric"
          autoComplete="off"
          defaultValue={error ? state.values.quantity : line.quantity}
          aria-label={text.quantity}
          aria-invalid={error ? true : undefined}
          aria-describedby={error && errorId}
          className="w-11 text-center"
        />
        <button type="submit" name="stepTo" value={line.quantity + 1} aria-label={text.more} className={stepButton}>
          <Plus aria-hidden className="size-3.5" />
        </button>
      </div>
      <button type="submit" aria-label={text.updateLine} className={linkButton}>
        {text.update}
      </button>
      <button type="submit" name="remove" value="yes" aria-label={text.removeLine} className={`${linkButton} ms-auto`}>
        {text.remove}
      </button>
      {error && (
        <p id={errorId} role="alert" className="w-full text-danger text-sm">
          {error}
        </p>
      )}
    </form>
  );
}
