import type { ReactNode } from 'react';

/** What a person wrote. */
export function Quote({ children }: { children: string }): ReactNode {
  return (
    <blockquote className="wrap-anywhere whitespace-pre-line rounded-control bg-surface px-3 py-2">
      {children}
    </blockquote>
  );
}
