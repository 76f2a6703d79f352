import type { ReactNode } from 'react';

export function Monogram({ name }: { name: string }): ReactNode {
  return (
    <span
      aria-hidden
      className="grid size-7 shrink-0 place-items-center rounded-control bg-accent font-semibold text-on-accent uppercase"
    >
      {[...name][0]}
    </span>
  );
}
