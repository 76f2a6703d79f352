import type { ReactNode } from 'react';

export function Lines({ children, otherwise }: { children: string[]; otherwise: string }): ReactNode {
  if (children.length === 0) return <span className="text-muted">{otherwise}</span>;
  return <span className="wrap-anywhere whitespace-pre-line">{children.join('\n')}</span>;
}
