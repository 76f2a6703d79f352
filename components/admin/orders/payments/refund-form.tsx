'use client';

import { type ReactNode, useActionState, useState } from 'react';
import { useLocale, useTranslations } from 'use-intl';
import { FormFrame } from '@/components/admin/form/form-frame';
import type { FormAction } from '@/components/admin/orders/dialog/dialog-button';
import { useClosingAction } from '@/components/admin/orders/dialog/dialog-button';
import { Checkbox } from '@/components/ui/checkboxes';
import { SelectField, TextField } from '@/components/ui/fields';
import type { StaffOrder } from '@/lib/engine/orders/staff-order-view';
import { formatMoney, parseTypedAmount, toTypedAmount } from '@/lib/platform/money/amounts';
import { idleForm } from '@/lib/web/form-state';
import type { Refundable, RefundChoice } from './refund-choices';
import { refundChoices } from './refund-choices';
import { type DownloadLine, RefundDownloads } from './refund-downloads';
import { type RefundableGifts, RefundGifts } from './refund-gifts';

type Payment = StaffOrder['payments'][number];

interface RefundFormProps {
  action: FormAction;
  currency: string;
  refundable: Refundable;
  downloadLines: DownloadLine[];
  gifts: RefundableGifts;
  /** Those that have something left: gift cards, and then the latest first. */
  payments: [Payment, ...Payment[]];
}

export function RefundForm({
  action,
  currency,
  refundable,
  downloadLines,
  gifts,
  payments,
}: RefundFormProps): ReactNode {
  const t = useTranslations('admin.orders');
  const language = useLocale();
  const [state, send] = useActionState(useClosingAction(action), idleForm);
  const [payment, setPayment] = useState(payments[0]);
  const [isByHand, setByHand] = useState(false);
  const [typedAmount, setTypedAmount] = useState<number | null>(null);
  const choices = refundChoices(refundable, payment.refundable);
  // Nothing large is filled in unless the store owes it.
  const [chosen, choose] = useState<RefundChoice['name']>(refundable.owed > 0 ? 'owed' : 'other');
  const choice = choices.find(({ name }) => name === chosen) ?? (choices.at(-1) as RefundChoice);
  const money = (amount: number): string => formatMoney(amount, currency, language);
  const isOnlyRecorded = payment.byHand || isByHand;

  // No card has paid for a gift, so its price goes back as money.
  function chooseMoney(): void {
    if (payment.byGiftCard) setPayment(payments.find(({ byGiftCard }) => !byGiftCard) ?? payment);
  }

  return (
    <FormFrame
      isInline
      state={state}
      send={send}
      showsErrorOf={(field) => field === 'amount' || field === 'reason'}
      submitLabel={isOnlyRecorded ? t('refund.record') : t('refund.send')}
    >
      {payments.length > 1 && (
        <SelectField
          label={t('refund.payment')}
          value={payment.id}
          choices={payments.map(({ id, methodName, refundable }) => ({
            value: id,
            label: t('refund.paymentChoice', { method: methodName, amount: money(refundable) }),
          }))}
          onChange={({ target }) => setPayment(payments[target.selectedIndex] ?? payment)}
        />
      )}
      <fieldset className="divide-y divide-line overflow-clip rounded-control border border-line">
        <legend className="sr-only">{t('refund.what')}</legend>
        {choices.map(({ name, amount }) => (
          <label key={name} className="flex cursor-pointer items-center gap-2.5 px-3 py-2 has-checked:bg-accent/5">
            <input
              type="radio"
              name="choice"
              checked={name === choice.name}
              onChange={() => {
                choose(name);
                setTypedAmount(null);
              }}
              className="size-4 shrink-0"
            />
            <span className="grow">{t(`refund.choices.${name}`, { owes: String(refundable.owed > 0) })}</span>
            {amount !== null && <span className="text-muted tabular-nums">{money(amount)}</span>}
          </label>
        ))}
      </fieldset>
      <input type="hidden" name="paymentId" value={payment.id} />
      <input type="hidden" name="against" value={choice.against} />
      <div className="grid gap-4 sm:grid-cols-2">
        <TextField
          key={`${choice.name} ${choice.amount}`}
          name="amount"
          label={t('amount', { currency })}
          hint={t('refund.left', { amount: money(payment.refundable) })}
          error={state.errors.amount}
          defaultValue={choice.amount === null ? '' : toTypedAmount(choice.amount, currency, language)}
          onChange={({ target }) => setTypedAmount(parseTypedAmount(target.value, currency, language))}
          inputMode="decimal"
          autoComplete="off"
        />
        <TextField
          name="reason"
          label={t('refund.reason')}
          hint={t('staffOnly')}
          error={state.errors.reason}
          autoComplete="off"
        />
      </div>
      <RefundDownloads
        lines={downloadLines}
        amount={choice.name === 'other' && refundable.owed === 0 ? typedAmount : null}
      />
      <RefundGifts {...gifts} onTick={chooseMoney} />
      {!payment.byHand && (
        <Checkbox
          name="byHand"
          label={t('refund.byHand')}
          hint={t('refund.byHandHint')}
          checked={isByHand}
          onChange={({ target }) => setByHand(target.checked)}
        />
      )}
      <Checkbox name="notify" label={t('notify')} defaultChecked />
      <p className="wrap-anywhere rounded-control bg-surface px-3 py-2 text-muted">
        {isOnlyRecorded ? t('refund.movesNothing') : t('refund.movesMoney', { method: payment.methodName })}
      </p>
    </FormFrame>
  );
}
