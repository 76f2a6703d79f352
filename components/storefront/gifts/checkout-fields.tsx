import type { ReactNode } from 'react';
import { Step } from '@/components/storefront/checkout/step';
import { textLink } from '@/components/storefront/styles';
import { buttonClass } from '@/components/ui/button-class';
import { TextArea, TextField } from '@/components/ui/fields';
import { MOST_MESSAGE } from '@/lib/engine/orders/gifts/limits';
import type { Messages } from '@/lib/platform/i18n/messages';
import type { FormState } from '@/lib/web/form-state';
import type { GiftQuote } from './gift-quote';

export interface GiftOptions {
  text: Messages['storefront']['gifts']['form'];
  takesGiftCards: boolean;
}

interface GiftRecipientsProps extends Pick<GiftOptions, 'text'>, Pick<GiftQuote, 'units'> {
  state: FormState;
}

export function GiftRecipients({ units, state: { values, errors }, text }: GiftRecipientsProps): ReactNode {
  if (units.length === 0) return null;
  const field = (name: string): { name: string; defaultValue?: string; error?: string } => ({
    name,
    defaultValue: values[name],
    error: errors[name],
  });
  return (
    <Step title={text.recipients}>
      <p className="text-muted text-sm">{text.recipientsIntro}</p>
      {units.map(({ path, name }) => (
        <fieldset key={path} className="grid min-w-0 gap-4 rounded-control border border-line p-4 pt-2 sm:grid-cols-2">
          <legend className="-ms-1 px-1 font-medium">{name}</legend>
          <TextField label={text.name} autoComplete="off" {...field(`${path}.name`)} />
          <TextField label={text.email} type="email" autoComplete="off" {...field(`${path}.email`)} />
          <TextArea
            label={text.message}
            rows={2}
            maxLength={MOST_MESSAGE}
            className="sm:col-span-2"
            {...field(`${path}.message`)}
          />
        </fieldset>
      ))}
    </Step>
  );
}

export function GiftCardFields({
  quote,
  state,
  text,
  takesGiftCards,
}: GiftOptions & { quote: GiftQuote; state: FormState }): ReactNode {
  const { cards, hasRoom } = quote;
  const error = state.errors.giftCode;
  return (
    <>
      {cards.map(({ id, name, remark }) => (
        <div
          key={id}
          className="flex items-center justify-between gap-4 rounded-control border border-accent bg-accent/5 p-4"
        >
          <p className="min-w-0">
            <span className="font-medium">{name}</span>
            <span className="mt-0.5 block text-muted text-sm">{remark}</span>
          </p>
          <button
            type="submit"
            name="removeGiftCard"
            value={id}
            aria-label={`${text.remove}: ${name}`}
            className={`${textLink} min-h-10 shrink-0 text-sm`}
          >
            {text.remove}
          </button>
        </div>
      ))}
      {takesGiftCards && hasRoom && (
        <details key={cards.length} open={error ? true : undefined}>
          <summary className="cursor-pointer py-1 text-sm">{cards.length > 0 ? text.useAnother : text.useCard}</summary>
          <div className="mt-2 flex items-start gap-2">
            <TextField
              hideLabel
              label={text.code}
              placeholder={text.code}
              name="giftCode"
              autoComplete="off"
              autoCapitalize="characters"
              spellCheck={false}
              defaultValue={error ? state.values.giftCode : ''}
              error={error}
              className="grow"
            />
            <button
              type="submit"
              name="addGiftCard"
              value="yes"
              className={buttonClass({ tone: 'secondary', className: 'h-12 shrink-0' })}
            >
              {text.apply}
            </button>
          </div>
        </details>
      )}
    </>
  );
}
