'use server';

import { type FormState, submitForm } from 'galleria-mall/storefront';
import { suggestStockist } from './operations';

export async function suggest(_previous: FormState, data: FormData): Promise<FormState> {
  return submitForm(data, async (form, ask) => {
    await ask(suggestStockist, { name: form.text('name'), city: form.text('city') });
    return { en: 'Thank you. We will have a look.', de: 'Danke. Wir sehen es uns an.' };
  });
}
