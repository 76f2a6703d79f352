import type { ReactNode } from 'react';

/** One entry of a `dl`. */
export function Fact({ label, children }: { label: string; children: ReactNode }): ReactNode {
  return (
    <div>
      <dt className="font-semibold">{label}</dt>
      <dd className="wrap-anywhere mt-1 whitespace-pre-line leading-relaxed">{children}</dd>
    </div>
  );
}
