'use client';

import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { setCompared, useCompared } from './use-compared';

/** It shows only on a page with a Compare button, and so keeps out of the cart and the checkout. */
export function CompareTray({
  href,
  label,
  clearLabel,
}: {
  href: string;
  label: string;
  clearLabel: string;
}): ReactNode {
  const { length } = useCompared();
  if (length === 0) return null;
  return (
    <div className="fixed end-4 bottom-4 z-20 hidden items-center rounded-button bg-ink font-medium text-page text-sm shadow-lg group-has-data-compare/page:flex">
      <a href={href} className="flex min-h-11 items-center gap-2 ps-5 pe-1">
        {label}
        <span className="min-w-5 rounded-full bg-page px-1 text-center text-ink text-xs/5">{length}</span>
      </a>
      <button
        type="button"
        aria-label={clearLabel}
        onClick={() => setCompared([])}
        className="flex size-11 items-center justify-center"
      >
        <X aria-hidden className="size-4" />
      </button>
    </div>
  );
}
