'use client';

import type { ReactNode } from 'react';
import { type AddressFormState, formatOfTypedAddress } from '@/components/storefront/account/address-actions';
import { AddressFields, type AddressLabels } from '@/components/storefront/address/address-fields';
import { MethodPicker } from '@/components/storefront/checkout/method-picker';
import { Step } from '@/components/storefront/checkout/step';
import { useForm } from '@/components/storefront/use-form';
import { useLiveAnswer } from '@/components/storefront/use-live-answer';
import { Button } from '@/components/ui/button';
import { buttonClass } from '@/components/ui/button-class';
import { type Choice, SelectField, TextArea, TextField } from '@/components/ui/fields';
import { Notice } from '@/components/ui/notice';
import type { Messages } from '@/lib/platform/i18n/messages';
import { saveRegistry } from './registry-actions';

interface RegistryFormProps {
  initial: AddressFormState;
  hidden: Record<string, string | undefined>;
  occasions: Choice[];
  countries: Choice[];
  labels: AddressLabels;
  text: Messages['storefront']['registries']['form'];
  cancelHref: string;
}

export function RegistryForm(props: RegistryFormProps): ReactNode {
  const { initial, hidden, occasions, countries, labels, text, cancelHref } = props;
  const [state, form] = useForm(saveRegistry, initial);
  const { answer, onChange } = useLiveAnswer(state, /\.country$/, formatOfTypedAddress);
  const field = (name: string): Record<'name' | 'defaultValue' | 'error', string | undefined> => ({
    name,
    defaultValue: state.values[name],
    error: state.errors[name],
  });
  const visibilities = [
    { code: 'private', name: text.private, description: text.privateHint },
    { code: 'public', name: text.public, description: text.publicHint },
  ];
  return (
    <form {...form} onChange={onChange} className="mt-6 space-y-10">
      {Object.entries(hidden).map(([name, value]) => value && <input key={name} type="hidden" {...{ name, value }} />)}
      {state.message && Object.keys(state.errors).length === 0 && <Notice tone="danger">{state.message}</Notice>}
      <div className="grid gap-4 sm:grid-cols-2">
        <TextField {...field('title')} label={text.title} hint={text.titleHint} required />
        <TextField {...field('names')} label={text.names} hint={text.namesHint} required />
        <SelectField {...field('occasion')} label={text.occasion} choices={occasions} />
        <TextField {...field('eventDate')} label={text.eventDate} type="date" />
        <TextArea {...field('message')} label={text.message} className="sm:col-span-2" />
      </div>
      <Step title={text.visibility}>
        <MethodPicker name="visibility" choices={visibilities} chosen={state.values.visibility ?? 'private'} />
      </Step>
      <Step title={text.address}>
        <p className="text-muted text-sm">{text.addressHint}</p>
        <AddressFields under="address" format={answer ?? state.format} {...{ state, labels, countries }} />
      </Step>
      <div className="flex flex-wrap gap-3">
        <Button type="submit" size="large">
          {text.save}
        </Button>
        <a href={cancelHref} className={buttonClass({ tone: 'quiet', size: 'large' })}>
          {text.cancel}
        </a>
      </div>
    </form>
  );
}
