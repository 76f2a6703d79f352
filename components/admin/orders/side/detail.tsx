import type { ReactNode } from 'react';

/** One entry of a `dl`, with room for a button that edits it. */
export function Detail({
  label,
  action,
  children,
}: {
  label: string;
  action?: ReactNode;
  children: ReactNode;
}): ReactNode {
  return (
    <div className="grid grid-cols-[minmax(0,1fr)_auto] gap-x-4">
      <dt className="text-muted">{label}</dt>
      <dd className="wrap-anywhere col-span-2 row-start-2 mt-0.5 whitespace-pre-line leading-relaxed">{children}</dd>
      {action && <dd className="col-start-2 row-start-1 flex">{action}</dd>}
    </div>
  );
}
