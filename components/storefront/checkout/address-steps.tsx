import type { ReactNode } from 'react';
import type { AddressLabels } from '@/components/storefront/address/address-fields';
import { AddressFields } from '@/components/storefront/address/address-fields';
import { Button } from '@/components/ui/button';
import { Checkbox } from '@/components/ui/checkboxes';
import type { Choice } from '@/components/ui/fields';
import type { FormState } from '@/lib/web/form-state';
import type { CheckoutText } from './checkout-form';
import type { CheckoutQuote } from './checkout-quote';
import { Step } from './step';

export interface AddressOptions {
  labels: AddressLabels;
  /** Those that the store sells to. */
  served: Choice[];
  /** A bill can go anywhere. Left out when that is the same list. */
  everywhere?: Choice[];
  saved: Choice[];
  canSave: boolean;
}

interface AddressStepsProps extends AddressOptions {
  state: FormState;
  quote: CheckoutQuote;
  text: CheckoutText;
}

export function AddressSteps(props: AddressStepsProps): ReactNode {
  const { state, quote, text, labels, served, everywhere = served, saved, canSave } = props;
  const { destination, formats, registry } = quote;
  return (
    <Step title={registry?.addressTitle ?? text[destination]}>
      {saved.length > 1 && (
        <fieldset className="flex min-w-0 flex-wrap gap-2">
          <legend className="mb-1.5 font-medium text-sm">{text.useSaved}</legend>
          {saved.map(({ value, label }) => (
            <Button key={value} type="submit" name="useAddress" value={value} tone="secondary">
              {label}
            </Button>
          ))}
        </fieldset>
      )}
      <AddressFields
        key={destination}
        under={destination}
        format={formats[destination]}
        countries={registry?.shipsToOwner ? everywhere : served}
        {...{ state, labels }}
      />
      {canSave && (
        <Checkbox
          name="savesAddress"
          label={text.save}
          defaultChecked={'savesAddress' in state.values}
          className="text-sm"
        />
      )}
      {destination === 'shippingAddress' && !registry?.shipsToOwner && (
        <div className="group">
          <Checkbox
            name="billsElsewhere"
            label={text.billsElsewhere}
            defaultChecked={'billsElsewhere' in state.values}
            className="text-sm"
          />
          <div className="mt-10 hidden group-has-[[name=billsElsewhere]:checked]:block">
            <Step title={text.billingAddress}>
              <AddressFields
                under="billingAddress"
                format={formats.billingAddress}
                countries={everywhere}
                {...{ state, labels }}
              />
            </Step>
          </div>
        </div>
      )}
    </Step>
  );
}
