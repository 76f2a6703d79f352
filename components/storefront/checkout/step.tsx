import type { ReactNode } from 'react';
import { panelTitle } from '@/components/storefront/styles';

export function Step({ title, children }: { title: string; children: ReactNode }): ReactNode {
  return (
    <fieldset className="min-w-0">
      <legend className={`${panelTitle} mb-4`}>{title}</legend>
      <div className="space-y-4">{children}</div>
    </fieldset>
  );
}
