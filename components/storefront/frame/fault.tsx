'use client';

import { TriangleAlert } from 'lucide-react';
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

export function Fault({ retry }: { retry(): void }): ReactNode {
  const text = use(TextContext);
  if (!text) return null;
  return (
    <EmptyState icon={TriangleAlert} heading="h1" title={text.title} body={text.body}>
      <Button size="large" onClick={() => retry()}>
        {text.retry}
      </Button>
    </EmptyState>
  );
}
