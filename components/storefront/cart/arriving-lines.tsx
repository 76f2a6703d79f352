'use client';

import { type ReactNode, useEffect, useRef } from 'react';
import { useForm } from '@/components/storefront/use-form';
import { Button } from '@/components/ui/button';
import { Notice } from '@/components/ui/notice';
import { takeLines } from './take-lines';

/** It sends itself. Opening the address changes nothing, so a link's preview or a crawler starts no cart. */
export function ArrivingLines({ lines, label }: { lines: string; label: string }): ReactNode {
  const [state, form] = useForm(takeLines);
  const isSent = useRef(false);
  useEffect(() => {
    if (!isSent.current) form.ref.current?.requestSubmit();
    isSent.current = true;
  }, [form.ref]);
  return (
    <form {...form}>
      <input type="hidden" name="lines" value={lines} />
      {state.status === 'failed' && (
        <Notice tone="danger" className="mb-4">
          {state.message}
        </Notice>
      )}
      <Button type="submit" size="large">
        {label}
      </Button>
    </form>
  );
}
