'use server';

import type { ReactNode } from 'react';
import { readFields } from '@/components/admin/form/read-fields';
import { currentView } from '@/components/admin/view';
import { explainPrice } from '@/lib/engine/cart/explain-price';
import { invalidField } from '@/lib/platform/operations/problem';
import { asStaff } from '@/lib/web/call';
import type { FormState } from '@/lib/web/form-state';
import { submit } from '@/lib/web/forms';
import { trialFields } from './trial-fields';
import { TrialOutcome } from './trial-outcome';

export interface Trial extends FormState {
  /** Drawn on the server, where the words and the formats are. */
  outcome?: ReactNode;
}

export async function tryBasket(data: FormData): Promise<Trial> {
  let outcome: ReactNode;
  const state = await submit(data, async (form) => {
    const view = await currentView();
    const lines = form
      .list('variantId')
      .map((variantId, at) => ({ variantId, quantity: form.wholeNumber(`lines.${at}.quantity`) }));
    if (lines.length === 0) throw invalidField('lines', 'emptyBasket');
    const rest = readFields(form, Object.values(await trialFields(view)).flat());
    // A postcode without a country is one near the store.
    const home = rest.postcode &&
      !rest.country && { country: view.store?.country, region: view.store?.region ?? undefined };
    const explanation = await asStaff(explainPrice, {
      ...rest,
      ...(home || {}),
      lines,
      email: form.optionalText('email') ?? undefined,
    });
    outcome = <TrialOutcome explanation={explanation} view={view} />;
    return undefined;
  });
  return { ...state, outcome };
}
