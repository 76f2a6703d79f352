import { addCartGiftCard, removeCartGiftCard } from '@/lib/engine/cart/gift-cards';
import { asShopper, currentTranslator } from '@/lib/web/call';
import type { FormState } from '@/lib/web/form-state';
import { FormReader } from '@/lib/web/forms';

interface TypedRecipient {
  name: string;
  email: string | null;
  message: string;
}

const isAdding = (form: FormReader): boolean => form.isChecked('addGiftCard') || form.optionalText('giftCode') !== null;

/** Enter in the code's field presses the form's main button, and must not order at the full price. */
export const isAboutGiftCards = (data: FormData): boolean =>
  data.has('removeGiftCard') || isAdding(new FormReader(data));

/** Answers with a word for the shopper, if they may think that they have ordered. */
export async function changeGiftCards(form: FormReader): Promise<string | undefined> {
  const id = form.text('cartId');
  const cardId = form.optionalText('removeGiftCard');
  if (cardId) await asShopper(removeCartGiftCard, { id, cardId });
  else if (isAdding(form)) await asShopper(addCartGiftCard, { id, giftCode: form.text('giftCode') });
  if (cardId || form.isChecked('addGiftCard') || !isAdding(form)) return undefined;
  return (await currentTranslator())('storefront.gifts.addedFirst');
}

export function typedRecipients(values: FormState['values']): Record<string, TypedRecipient[]> {
  const lineIds = Object.keys(values).flatMap(
    (field) => /^recipients\.([\da-f-]{36})\.0\.name$/.exec(field)?.[1] ?? [],
  );
  function ofLine(lineId: string): TypedRecipient[] {
    const typed = (unit: number, part: keyof TypedRecipient): string | undefined =>
      values[`recipients.${lineId}.${unit}.${part}`];
    const recipients: TypedRecipient[] = [];
    for (let unit = 0; typed(unit, 'name') !== undefined; unit += 1)
      recipients.push({
        name: typed(unit, 'name') ?? '',
        email: typed(unit, 'email')?.trim() || null,
        // A browser sends each line break as CR LF.
        message: (typed(unit, 'message') ?? '').replaceAll('\r\n', '\n'),
      });
    return recipients;
  }
  return Object.fromEntries(lineIds.map((lineId) => [lineId, ofLine(lineId)]));
}
