'use client';

import type { ReactNode } from 'react';
import type { AddressLabels } from '@/components/storefront/address/address-fields';
import { AddressFields } from '@/components/storefront/address/address-fields';
import { useForm } from '@/components/storefront/use-form';
import { useLiveAnswer } from '@/components/storefront/use-live-answer';
import { Button } from '@/components/ui/button';
import { buttonClass } from '@/components/ui/button-class';
import type { Choice } from '@/components/ui/fields';
import { Notice } from '@/components/ui/notice';
import type { AddressFormState } from './address-actions';
import { formatOfTypedAddress, saveAddress } from './address-actions';

interface AddressFormProps {
  initial: AddressFormState;
  labels: AddressLabels;
  countries: Choice[];
  text: { save: string; cancel: string };
}

export function AddressForm({ initial, text, ...fields }: AddressFormProps): ReactNode {
  const [state, form] = useForm(saveAddress, initial);
  const { answer, onChange } = useLiveAnswer(state, /\.country$/, formatOfTypedAddress);
  return (
    <form {...form} onChange={onChange} className="mt-5 space-y-5">
      {state.message && Object.keys(state.errors).length === 0 && <Notice tone="danger">{state.message}</Notice>}
      <input type="hidden" name="id" value={state.values.id ?? ''} />
      <AddressFields {...fields} under="address" state={state} format={answer ?? state.format} />
      <div className="flex gap-3">
        <Button type="submit" size="large">
          {text.save}
        </Button>
        <a href="?" className={buttonClass({ tone: 'quiet', size: 'large' })}>
          {text.cancel}
        </a>
      </div>
    </form>
  );
}
