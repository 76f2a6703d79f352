import type { ReactNode } from 'react';
import { panelTitle } from '@/components/storefront/styles';

export function OrderSection({ title, children }: { title: string; children: ReactNode }): ReactNode {
  return (
    <section aria-label={title} className="mt-8 border-line border-t pt-8">
      <h2 className={`${panelTitle} mb-4`}>{title}</h2>
      {children}
    </section>
  );
}
