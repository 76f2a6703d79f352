'use client';

import { type ReactNode, useEffect } from 'react';
import { refreshVisitorUnasked } from '@/components/storefront/frame/visitor';
import { ANSWERED, rememberedAnswer } from './answers';

export function ReportVisit({ body }: { body: string }): ReactNode {
  useEffect(() => {
    const waiting = new AbortController();
    function report(): void {
      if (rememberedAnswer('browsing') !== 'yes') return;
      waiting.abort();
      fetch('/api/browsing', { method: 'POST', body, keepalive: true, priority: 'low' })
        .then((response) => response.json())
        .then(({ isNew }) => isNew && refreshVisitorUnasked())
        // The page works the same without it.
        .catch(() => undefined);
    }
    addEventListener(ANSWERED, report, waiting);
    report();
    return () => waiting.abort();
  }, [body]);
  return null;
}
