'use client';

import type { ReactNode } from 'react';
import { CouponFields } from '@/components/storefront/coupons/coupon-fields';
import type { RuleAttributes } from '@/components/storefront/fields/asked-fields';
import { Control, type ControlDescription } from '@/components/storefront/fields/control';
import { GiftCardFields, type GiftOptions, GiftRecipients } from '@/components/storefront/gifts/checkout-fields';
import { OrderSummary } from '@/components/storefront/orders/order-summary';
import type { Summary } from '@/components/storefront/orders/summary';
import { GiftStep } from '@/components/storefront/registries/gift-step';
import { textLink, withSummary } from '@/components/storefront/styles';
import { useForm } from '@/components/storefront/use-form';
import { useLiveAnswer } from '@/components/storefront/use-live-answer';
import { Button } from '@/components/ui/button';
import { buttonClass } from '@/components/ui/button-class';
import { Checkbox } from '@/components/ui/checkboxes';
import { TextArea, TextField } from '@/components/ui/fields';
import { Notice } from '@/components/ui/notice';
import type { Messages } from '@/lib/platform/i18n/messages';
import type { FormState } from '@/lib/web/form-state';
import type { AddressOptions } from './address-steps';
import { AddressSteps } from './address-steps';
import type { Seen } from './changes';
import type { CheckoutQuote, CheckoutState } from './checkout-quote';
import type { MethodOffer } from './method-picker';
import { MethodPicker } from './method-picker';
import { Step } from './step';
import { requote, submitCheckout } from './submit-checkout';
import { useDraft } from './use-draft';

export type CheckoutText = Messages['storefront']['checkout']['form'];

interface CheckoutFormProps {
  initial: CheckoutState;
  addresses: AddressOptions;
  /** Given when the store asks for them to be accepted. */
  terms: string | undefined;
  text: CheckoutText;
  gifts: GiftOptions;
  /** The store's rules, and the order's custom fields. */
  asked: { email: RuleAttributes; note: RuleAttributes; custom: ControlDescription[] };
}

const PRICED_FIELDS = /Address\.(country|region|postcode)$|^\w+Method$|^shipsTo$/;

export function CheckoutForm({ initial, addresses, terms, text, asked, gifts }: CheckoutFormProps): ReactNode {
  const [sent, form] = useForm(submitCheckout, initial);
  const keepDraft = useDraft(initial.quote.cartId, sent, form);
  const { answer, isWaiting, onChange } = useLiveAnswer(sent, PRICED_FIELDS, requote);
  const state = answer ? withoutPricedErrors(sent) : sent;
  const quote = answer ?? state.quote;
  const { values, errors } = state;
  const placeLabel = quote.paysOnline ? text.pay : text.place;
  const mainButton = { type: 'submit', name: quote.isShort ? 'fitToStock' : undefined, value: 'yes' } as const;

  return (
    <form {...form} onChange={onChange} onInput={keepDraft} data-buying>
      <input type="hidden" name="cartId" value={quote.cartId} />
      <input type="hidden" name="expectedTotal" value={quote.total} />
      <input type="hidden" name="expectedDue" value={quote.gifts.due} />
      <input type="hidden" name="expectedContents" value={quote.contents} />
      <input type="hidden" name="seen" value={JSON.stringify(seenOn(state.quote.summary, quote.summary))} />
      {/* Enter presses a form's first button, which must not be a saved address. */}
      <button {...mainButton} hidden />
      <News state={state} quote={quote} text={text} />

      <div className={withSummary}>
        <div className="space-y-10 [&_:is(select,input:not([type=radio],[type=checkbox]))]:h-12">
          <Step title={text.contact}>
            <TextField
              label={text.email}
              name="email"
              type="email"
              autoComplete="email"
              required
              {...asked.email}
              defaultValue={values.email}
              error={errors.email}
            />
          </Step>
          <GiftRecipients units={quote.gifts.units} state={state} text={gifts.text} />
          {quote.registry && <GiftStep {...quote.registry} />}
          <AddressSteps {...addresses} state={state} quote={quote} text={text} />
          {quote.destination === 'shippingAddress' && (
            <Step title={text.shipping}>
              <Methods
                name="shippingMethod"
                offer={quote.shipping}
                error={errors.shippingMethod}
                none={text.noShipping}
              />
            </Step>
          )}
          {(quote.payment || quote.gifts.cards.length > 0) && (
            <Step title={text.payment}>
              <GiftCardFields {...gifts} quote={quote.gifts} state={state} />
              {quote.payment && (
                <Methods
                  name="paymentMethod"
                  offer={quote.payment}
                  error={errors.paymentMethod}
                  none={quote.registry?.noPayment ?? text.noPayment}
                />
              )}
            </Step>
          )}
          {asked.custom.length > 0 && (
            <Step title={text.moreDetails}>
              {asked.custom.map((control) => (
                <Control key={control.name} {...control} state={state} />
              ))}
            </Step>
          )}
          <TextArea
            label={asked.note.required ? text.requiredNote : text.note}
            name="note"
            {...asked.note}
            defaultValue={values.note}
            error={errors.note}
          />
        </div>

        <div className="space-y-5 lg:sticky lg:top-8">
          <div aria-busy={isWaiting} className="transition-opacity aria-busy:opacity-60">
            <OrderSummary
              summary={quote.summary}
              link={
                <a href="./cart" className={`${textLink} shrink-0 text-sm`}>
                  {text.editCart}
                </a>
              }
            >
              <CouponFields box={quote.coupons} state={state} />
            </OrderSummary>
          </div>
          <noscript className="block">
            <button
              type="submit"
              name="update"
              value="yes"
              className={buttonClass({ tone: 'secondary', className: 'w-full' })}
            >
              {text.update}
            </button>
          </noscript>
          {terms && <Terms terms={terms} state={state} text={text} />}
          <Button {...mainButton} size="large" className="w-full">
            {quote.isShort ? text.fitToStock : placeLabel}
          </Button>
        </div>
      </div>
    </form>
  );
}

/** Once the place or a method has been changed, what was wrong with the earlier ones is no longer so. */
function withoutPricedErrors(state: CheckoutState): CheckoutState {
  const errors = Object.entries(state.errors).filter(([field]) => !PRICED_FIELDS.test(field));
  return { ...state, errors: Object.fromEntries(errors), message: errors.length > 0 ? state.message : undefined };
}

/** The totals follow the shopper's own choices, but a change to the goods is news until the form has been sent again. */
function seenOn(answered: Summary, shown: Summary): Seen {
  return {
    lines: answered.lines.map(({ id, name, quantity, unitPrice }) => ({ id, name, quantity, unitPrice })),
    rows: [...shown.rows, shown.total],
  };
}

function News({ state, quote, text }: { state: FormState; quote: CheckoutQuote; text: CheckoutText }): ReactNode {
  const { changes, isShort } = quote;
  const message = state.message ?? (isShort ? text.someShort : changes.length > 0 && text.changed);
  if (!message) return null;
  return (
    <Notice tone={state.status === 'done' && state.message ? 'info' : 'danger'} className="mb-8">
      {message}
      {changes.length > 0 && (
        <ul className="mt-2 list-disc space-y-1 ps-5">
          {changes.map((change) => (
            <li key={change}>{change}</li>
          ))}
        </ul>
      )}
    </Notice>
  );
}

function Methods({
  name,
  offer,
  error,
  none,
}: {
  name: string;
  offer: MethodOffer;
  error?: string;
  none: string;
}): ReactNode {
  if (offer.choices.length === 0) return <Notice>{none}</Notice>;
  return <MethodPicker name={name} {...offer} error={error} />;
}

function Terms({ terms, state, text }: { terms: string; state: FormState; text: CheckoutText }): ReactNode {
  return (
    <div className="text-sm">
      <Checkbox
        name="acceptsTerms"
        label={text.acceptTerms}
        required
        defaultChecked={'acceptsTerms' in state.values}
        error={state.errors.acceptsTerms}
      />
      <details className="ms-6.5 mt-1">
        <summary className="cursor-pointer text-muted">{text.readTerms}</summary>
        <p className="mt-2 max-h-60 overflow-y-auto whitespace-pre-line rounded-control border border-line p-3">
          {terms}
        </p>
      </details>
    </div>
  );
}
