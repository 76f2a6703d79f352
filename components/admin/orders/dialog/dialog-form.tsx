'use client';

import type { ComponentProps, ReactNode } from 'react';
import { InlineForm } from '@/components/admin/form/described-form';
import { useClosingAction } from './dialog-button';

export function DialogForm({ action, ...form }: ComponentProps<typeof InlineForm>): ReactNode {
  return <InlineForm {...form} action={useClosingAction(action)} />;
}
