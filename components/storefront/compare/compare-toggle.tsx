'use client';

import { Check, Columns2 } from 'lucide-react';
import type { MouseEvent, ReactNode } from 'react';
import { quietButton } from '@/components/storefront/styles';
import { MOST_COMPARED } from '@/lib/engine/catalog/specifications/compare-limit';
import { setCompared, useCompared } from './use-compared';

interface CompareToggleProps {
  id: string;
  action: string;
  label: string;
  /** It sits on a card's picture, and shows only its icon. */
  isOnCard?: boolean;
}

const onPage = `${quietButton} aria-pressed:text-accent`;

export function CompareToggle({ id, action, label, isOnCard }: CompareToggleProps): ReactNode {
  const compared = useCompared();
  const isCompared = compared.includes(id);
  const Icon = isCompared ? Check : Columns2;
  function toggle(event: MouseEvent): void {
    // A full comparison is left to the server, which knows whether all in it are still on sale.
    if (!isCompared && compared.length >= MOST_COMPARED) return;
    event.preventDefault();
    setCompared(isCompared ? compared.filter((other) => other !== id) : [...compared, id]);
  }
  return (
    <form method="post" action={action} data-compare className={isOnCard ? 'absolute end-2 top-2 z-10' : undefined}>
      <button
        type="submit"
        name="add"
        value={id}
        aria-pressed={isCompared}
        title={isOnCard ? label : undefined}
        onClick={toggle}
        className={isOnCard ? 'product-card-compare' : onPage}
      >
        {(isCompared || !isOnCard) && <Icon aria-hidden className="size-4" />}
        {!isOnCard && label}
      </button>
    </form>
  );
}
