import type { ReactNode } from 'react';
import { ActionForm } from '@/components/storefront/action-form';
import type { FormAction } from '@/components/storefront/use-form';
import { Button } from '@/components/ui/button';
import { buttonClass } from '@/components/ui/button-class';

interface ConfirmedFormProps {
  action: FormAction;
  id: string;
  text: Record<'open' | 'warning' | 'confirm', string>;
}

/** For what cannot be undone. It asks first, without JavaScript too. */
export function ConfirmedForm({ action, id, text }: ConfirmedFormProps): ReactNode {
  return (
    <details className="mt-4 max-w-sm">
      <summary className={buttonClass({ tone: 'secondary', className: 'cursor-pointer' })}>{text.open}</summary>
      <ActionForm action={action} hidden={{ id }} className="mt-4">
        <p className="wrap-anywhere mb-4 text-sm">{text.warning}</p>
        <Button type="submit" tone="danger">
          {text.confirm}
        </Button>
      </ActionForm>
    </details>
  );
}
