'use client';

import type { ReactNode } from 'react';
import { panelTitle, withSummary } from '@/components/storefront/styles';
import { useForm } from '@/components/storefront/use-form';
import { Button } from '@/components/ui/button';
import { type Choice, TextField } from '@/components/ui/fields';
import { Notice } from '@/components/ui/notice';
import type { Address } from '@/lib/engine/customers/address';
import type { Messages } from '@/lib/platform/i18n/messages';
import { AddressFields } from './address-fields';
import { type Method, MethodPicker } from './method-picker';
import { submitCheckout } from './submit-checkout';

export interface KnownDetails {
  email: string;
  address: Partial<Address>;
}

interface CheckoutFormProps {
  cart: { id: string; total: number; contents: string; shippingMethod: string | null };
  known: KnownDetails;
  countries: Choice[];
  shippingMethods: Method[];
  paymentMethods: Method[];
  /** Given when the cart asks for more than there is. */
  shortage: string | undefined;
  text: Pick<Messages['storefront']['checkout'], 'form' | 'address'>;
  summary: ReactNode;
}

export function CheckoutForm(props: CheckoutFormProps): ReactNode {
  const { cart, known, countries, shippingMethods, paymentMethods, shortage, text, summary } = props;
  const [state, form] = useForm(submitCheckout);
  const message = state.message ?? shortage;
  return (
    <form {...form}>
      <input type="hidden" name="cartId" value={cart.id} />
      <input type="hidden" name="expectedTotal" value={cart.total} />
      <input type="hidden" name="expectedContents" value={cart.contents} />
      {message && (
        <Notice tone={state.status === 'done' ? 'info' : 'danger'} className="mb-8">
          {message}
        </Notice>
      )}
      <div className={withSummary}>
        <div className="space-y-10 [&_:is(select,input:not([type=radio]))]:h-12">
          <Step title={text.form.contact}>
            <TextField
              label={text.form.email}
              name="email"
              type="email"
              autoComplete="email"
              required
              defaultValue={state.values.email ?? known.email}
              error={state.errors.email}
            />
          </Step>
          <Step title={text.form.address}>
            <AddressFields state={state} known={known.address} labels={text.address} countries={countries} />
          </Step>
          <Step title={text.form.shipping}>
            <MethodPicker
              name="shippingMethod"
              methods={shippingMethods}
              suggested={cart.shippingMethod}
              state={state}
            />
          </Step>
          <Step title={text.form.payment}>
            <MethodPicker name="paymentMethod" methods={paymentMethods} state={state} />
          </Step>
        </div>
        <div className="lg:sticky lg:top-8">
          {summary}
          <Button type="submit" size="large" name={shortage && 'fitToStock'} value="yes" className="mt-6 w-full">
            {shortage ? text.form.fitToStock : text.form.place}
          </Button>
        </div>
      </div>
    </form>
  );
}

function Step({ title, children }: { title: string; children: ReactNode }): ReactNode {
  return (
    <fieldset className="min-w-0">
      <legend className={`${panelTitle} mb-4`}>{title}</legend>
      {children}
    </fieldset>
  );
}
