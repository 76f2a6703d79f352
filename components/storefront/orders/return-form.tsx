'use client';

import type { ReactNode } from 'react';
import { useForm } from '@/components/storefront/use-form';
import { Button } from '@/components/ui/button';
import { buttonClass } from '@/components/ui/button-class';
import { TextArea, TextField } from '@/components/ui/fields';
import { Notice } from '@/components/ui/notice';
import type { Messages } from '@/lib/platform/i18n/messages';
import { askToReturn } from './order-actions';

interface ReturnFormProps {
  orderKey: string;
  lines: { id: string; name: string; most: number; hint: string }[];
  text: Messages['storefront']['returns']['form'];
}

export function ReturnForm({ orderKey, lines, text }: ReturnFormProps): ReactNode {
  const [state, form] = useForm(askToReturn);
  const { values, errors } = state;
  // The operation names a line by its place among those asked for, and its message names the product.
  const refusal = Object.entries(errors).find(([field]) => field.startsWith('lines'))?.[1] ?? state.message;
  return (
    <details open={state.status === 'failed' || undefined}>
      <summary className={buttonClass({ tone: 'secondary', className: 'cursor-pointer' })}>{text.open}</summary>
      <form {...form} className="mt-5 space-y-5">
        <input type="hidden" name="key" value={orderKey} />
        {refusal && <Notice tone="danger">{refusal}</Notice>}
        <fieldset className="min-w-0 space-y-4">
          <legend className="mb-3 text-muted text-sm">{text.howMany}</legend>
          {lines.map(({ id, name, most, hint }) => (
            <div key={id} className="[&_input]:w-24">
              <input type="hidden" name="lineId" value={id} />
              <TextField
                label={name}
                hint={hint}
                name={`quantity.${id}`}
                type="number"
                min={0}
                max={most}
                defaultValue={values[`quantity.${id}`] ?? '0'}
                error={errors[`quantity.${id}`]}
              />
            </div>
          ))}
        </fieldset>
        <TextArea label={text.reason} name="reason" defaultValue={values.reason} error={errors.reason} />
        <Button type="submit">{text.submit}</Button>
      </form>
    </details>
  );
}
