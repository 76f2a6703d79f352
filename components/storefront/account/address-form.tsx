'use client';
import type { ComponentProps, ReactNode } from 'react';
import { AddressFields } from '@/components/storefront/checkout/address-fields';
import { useForm } from '@/components/storefront/use-form';
import { Button } from '@/components/ui/button';
import { buttonClass } from '@/components/ui/button-class';
import { Notice } from '@/components/ui/notice';
import type { SavedAddress } from '@/lib/engine/customers/address-book';
import { saveAddress } from './address-actions';

interface AddressFormProps extends Pick<ComponentProps<typeof AddressFields>, 'labels' | 'countries'> {
  known: Partial<SavedAddress>;
  text: { save: string; cancel: string };
}

export function AddressForm({ text, ...fields }: AddressFormProps): ReactNode {
  const [state, form] = useForm(saveAddress);
  return (
    <form {...form} className="mt-5 space-y-5">
      {state.message && Object.keys(state.errors).length === 0 && <Notice tone="danger">{state.message}</Notice>}
      <input type="hidden" name="id" value={fields.known.id ?? ''} />
      <AddressFields {...fields} under="address" state={state} />
      <div className="flex gap-3">
        <Button type="submit" size="large">
          {text.save}
        </Button>
        <a href="/account/addresses" className={buttonClass({ tone: 'quiet', size: 'large' })}>
          {text.cancel}
        </a>
      </div>
    </form>
  );
}
