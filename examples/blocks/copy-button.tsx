'use client';

import { Button } from 'galleria-mall/client';
import { type ReactNode, useState } from 'react';

export function CopyButton({ text, label, done }: Record<'text' | 'label' | 'done', string>): ReactNode {
  const [isCopied, setCopied] = useState(false);
  const copy = (): Promise<void> => navigator.clipboard.writeText(text).then(() => setCopied(true));
  return (
    <Button type="button" tone="secondary" size="small" onClick={copy}>
      {isCopied ? done : label}
    </Button>
  );
}
