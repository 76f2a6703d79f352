'use client';

import { type ReactNode, useActionState, useState } from 'react';
import { useTranslations } from 'use-intl';
import { FormFrame } from '@/components/admin/form/form-frame';
import type { FormAction } from '@/components/admin/orders/dialog/dialog-button';
import { useClosingAction } from '@/components/admin/orders/dialog/dialog-button';
import { Checkbox } from '@/components/ui/checkboxes';
import { TextField } from '@/components/ui/fields';
import { idleForm } from '@/lib/web/form-state';

interface ReturnFormProps {
  action: FormAction;
  lines: { id: string; name: string; options: string; left: number }[];
  canReceive: boolean;
  issuesCreditNote: boolean;
  /** Given when items have been refunded without a return. */
  refundedAhead?: string;
}

export function ReturnForm({ action, lines, canReceive, issuesCreditNote, refundedAhead }: ReturnFormProps): ReactNode {
  const t = useTranslations('admin');
  const [state, send] = useActionState(useClosingAction(action), idleForm);
  const [isReceived, setReceived] = useState(false);
  const { errors } = state;

  return (
    <FormFrame
      isInline
      state={state}
      send={send}
      showsErrorOf={(field) => ['lines', 'reason', ...lines.map(({ id }) => id)].includes(field)}
      submitLabel={t('returns.new.submit')}
    >
      <ul className="divide-y divide-line rounded-control border border-line">
        {lines.map(({ id, name, options, left }) => (
          <li key={id} className="px-3 py-2">
            <div className="flex items-center gap-3">
              <p className="wrap-anywhere min-w-0 grow font-medium">
                {name}
                <span className="block font-normal text-muted text-xs">{options}</span>
              </p>
              <TextField
                name={id}
                inputMode="numeric"
                autoComplete="off"
                placeholder="0"
                label={t('returns.new.quantityOf', { name: [name, options].filter(Boolean).join(', ') })}
                hideLabel
                error={errors[id]}
                className="w-16 shrink-0 [&>p]:sr-only"
              />
              <span className="min-w-8 shrink-0 text-muted tabular-nums">{t('returns.new.outOf', { left })}</span>
            </div>
            {errors[id] && (
              <p aria-hidden className="mt-1 text-danger">
                {errors[id]}
              </p>
            )}
          </li>
        ))}
      </ul>
      {errors.lines && <p className="text-danger">{errors.lines}</p>}
      <TextField
        name="reason"
        label={t('returns.reason')}
        hint={t('returns.new.reasonHint')}
        error={errors.reason}
        autoComplete="off"
      />
      {canReceive && (
        <Checkbox
          name="received"
          label={t('returns.new.received')}
          hint={issuesCreditNote ? t('returns.new.receivedHint') : undefined}
          checked={isReceived}
          onChange={({ target }) => setReceived(target.checked)}
        />
      )}
      {isReceived && (
        <Checkbox
          name="restock"
          label={t('returns.restock')}
          hint={t('returns.restockHint')}
          defaultChecked
          className="ms-6.5"
        />
      )}
      {isReceived && refundedAhead && (
        <Checkbox
          name="countsEarlierRefund"
          label={t('returns.earlierRefund', { amount: refundedAhead })}
          hint={t('returns.earlierRefundHint')}
          className="ms-6.5"
        />
      )}
      <Checkbox name="notify" label={t('orders.notify')} defaultChecked />
    </FormFrame>
  );
}
