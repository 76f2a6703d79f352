'use client';

import { TriangleAlert } from 'lucide-react';
import { unstable_isUnrecognizedActionError as isFromOlderBuild } from 'next/navigation';
import { createContext, type ReactNode, use } from 'react';
import { EmptyState } from '@/components/storefront/empty-state';
import { Button } from '@/components/ui/button';
import type { Messages } from '@/lib/platform/i18n/messages';

type FaultText = Messages['storefront']['error'];

const TextContext = createContext<FaultText | null>(null);

/** An error boundary is given no props of ours, so the frame hands its words down. */
export function FaultTextProvider({ text, children }: { text: FaultText; children: ReactNode }): ReactNode {
  return <TextContext value={text}>{children}</TextContext>;
}

export function Fault({ error, retry }: { error: unknown; retry(): void }): ReactNode {
  const text = use(TextContext);
  if (!text) return null;
  const isStale = isFromOlderBuild(error);
  return (
    <EmptyState icon={TriangleAlert} heading="h1" title={text.title} body={isStale ? text.stale : text.body}>
      <Button size="large" onClick={() => (isStale ? location.reload() : retry())}>
        {isStale ? text.reload : text.retry}
      </Button>
    </EmptyState>
  );
}
