import type { ReactNode } from 'react';

/** What one of a bundle holds, under its name in a cart or an order. */
export function LineParts({ parts }: { parts: string[] }): ReactNode {
  if (parts.length === 0) return null;
  return (
    <ul className="my-1.5 space-y-0.5 border-line border-s-2 ps-2.5 text-muted">
      {[...parts.entries()].map(([position, part]) => (
        <li key={position}>{part}</li>
      ))}
    </ul>
  );
}
