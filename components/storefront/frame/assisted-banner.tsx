'use client';
import type { ReactNode } from 'react';
import { stopAssisting } from '@/components/storefront/account/account-actions';
import { useVisitor } from './visitor';

/** In colours of its own, so that no theme can make it blend in. */
export function AssistedBanner({ endLabel }: { endLabel: string }): ReactNode {
  const { assistance } = useVisitor();
  if (!assistance) return null;
  return (
    <form
      action={stopAssisting}
      className="sticky top-0 z-30 flex flex-wrap items-center justify-center gap-x-4 gap-y-1 bg-amber-300 px-4 py-2 text-center text-black text-sm"
    >
      <p role="status" className="font-medium">
        {assistance}
      </p>
      <button type="submit" className="rounded-md bg-black px-3 py-1 font-medium text-white">
        {endLabel}
      </button>
    </form>
  );
}
