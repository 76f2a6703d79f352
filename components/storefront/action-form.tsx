'use client';

import type { ReactNode } from 'react';
import { Notice } from '@/components/ui/notice';
import type { FormAction } from './use-form';
import { useForm } from './use-form';

interface ActionFormProps {
  action: FormAction;
  hidden: Record<string, string>;
  className?: string;
  children: ReactNode;
}

/** A form with nothing to type, which says so when it is refused. */
export function ActionForm({ action, hidden, className, children }: ActionFormProps): ReactNode {
  const [state, form] = useForm(action);
  return (
    <form {...form} className={className}>
      {Object.entries(hidden).map(([name, value]) => (
        <input key={name} type="hidden" name={name} value={value} />
      ))}
      {state.status === 'failed' && (
        <Notice tone="danger" className="mb-4">
          {Object.values(state.errors)[0] ?? state.message}
        </Notice>
      )}
      {children}
    </form>
  );
}
