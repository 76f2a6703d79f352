'use client';

import { type ReactNode, useEffect } from 'react';
import { refreshVisitor, refreshVisitorUnasked } from '@/components/storefront/frame/visitor';
import { ANSWERED, rememberedAnswer } from './answers';

export function ReportVisit({ body }: { body: string }): ReactNode {
  useEffect(() => {
    const waiting = new AbortController();
    function report(refresh: () => void): void {
      if (rememberedAnswer('browsing') !== 'yes') return;
      waiting.abort();
      fetch('/api/browsing', { method: 'POST', body, keepalive: true, priority: 'low' })
        .then((response) => response.json())
        .then(({ isNew }) => isNew && refresh())
        // The page works the same without it.
        .catch(() => undefined);
    }
    addEventListener(ANSWERED, () => report(refreshVisitor), waiting);
    report(refreshVisitorUnasked);
    return () => waiting.abort();
  }, [body]);
  return null;
}
