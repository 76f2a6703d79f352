import type { z } from 'zod';
import type { Shop } from '@/components/storefront/shop';
import { genders } from '@/lib/engine/segments/grammar';
import type { OwnProfile } from '@/lib/engine/segments/profiles/own-profile';
import { personalDetails } from '@/lib/engine/segments/profiles/profiles';
import { validate } from '@/lib/platform/operations/validate';
import type { FormReader } from '@/lib/web/forms';
import type { AccountField } from './account-form';

/** Those that the store asks for, and any that the customer gave while it did, so that they can take it back. */
export function personalFields({ t, profile }: Shop, own?: OwnProfile): AccountField[] {
  const optional = (name: 'birthDate' | 'gender', autoComplete: string): AccountField => ({
    ...{ name, autoComplete, required: false, known: own?.[name] ?? undefined },
    label: t('storefront.details.optional', { label: t(`customerTags.names.${name}`) }),
  });
  const choices = [
    { value: '', label: t('storefront.details.ratherNotSay') },
    ...genders.map((value) => ({ value, label: t(`customerTags.genders.${value}`) })),
  ];
  const fields: [boolean, AccountField][] = [
    [profile.asksBirthDate, { ...optional('birthDate', 'bday'), type: 'date' }],
    [profile.asksGender, { ...optional('gender', 'sex'), choices }],
  ];
  return fields.flatMap(([isAsked, field]) => ((profile.usesCustomerTags && isAsked) || field.known ? field : []));
}

/** Null if the form has neither field. Checked here already, so that a form is not refused after half has been saved. */
export function readPersonalDetails(form: FormReader): z.output<typeof personalDetails> | null {
  const sent = Object.keys(personalDetails.shape).filter((name) => form.data.has(name));
  if (sent.length === 0) return null;
  return validate(personalDetails, Object.fromEntries(sent.map((name) => [name, form.optionalText(name)])));
}
