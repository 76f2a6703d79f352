import type { ReactNode } from 'react';
import { MethodPicker } from '@/components/storefront/checkout/method-picker';
import { Step } from '@/components/storefront/checkout/step';
import { Notice } from '@/components/ui/notice';
import type { GiftDelivery } from './gift-delivery';

export function GiftStep({ title, note, offer }: GiftDelivery): ReactNode {
  return (
    <Step title={title}>
      {note && <Notice>{note}</Notice>}
      {offer && <MethodPicker name="shipsTo" {...offer} />}
    </Step>
  );
}
