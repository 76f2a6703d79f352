import { z } from 'zod';
import { customChanges, customValues } from '@/lib/engine/fields/values';
import { postalFormat, recognisedPostcode, tidyPostcode } from '@/lib/platform/i18n/postal';
import { regionCode } from '@/lib/platform/i18n/regions';
import { country, requiredText, text } from '@/lib/platform/operations/fields';
import type { ValidationKey } from '@/lib/platform/operations/problem';

const optionalText = (most: number): z.ZodOptional<z.ZodType<string | undefined, string | null>> =>
  text(most)
    .nullable()
    .transform((given) => given ?? undefined)
    // Says what comes out, for the API's document.
    .pipe(z.string().optional())
    .optional();

export const address = z.object({
  firstName: requiredText(100),
  lastName: requiredText(100),
  company: optionalText(100),
  street: requiredText(200),
  street2: optionalText(200),
  city: requiredText(100),
  region: optionalText(100),
  // May be empty: some countries have none.
  postcode: text(20),
  country,
  phone: optionalText(40),
});

export type Address = z.output<typeof address>;

export const filledAddress = address.extend({ customFields: customValues.optional() });
const addressInput = address.extend({ customFields: customChanges.optional() });

export type FilledAddress = z.output<typeof filledAddress>;
export type GivenAddress = z.output<typeof addressInput>;

/** An output. An imported address may lack what a form would ask for. */
export const storedAddress = filledAddress.extend({
  firstName: z.string(),
  lastName: z.string(),
  street: z.string(),
  city: z.string(),
  country: z.string(),
});

/** An input. A region that is known becomes its code, and a postcode is cased and spaced as its country writes it. */
export const givenAddress = addressInput.transform(
  (given): GivenAddress => ({
    ...given,
    ...(given.region && { region: regionCode(given.country, given.region) ?? given.region }),
    postcode: tidyPostcode(given.country, given.postcode),
  }),
);

/** For what a person types into a form, where a slip can be put right at once. A program's address is taken as it is. */
export const postalAddress = addressInput.superRefine(({ country, region, postcode }, context) => {
  const format = postalFormat(country);
  const refuse = (part: keyof Address, key: ValidationKey): void =>
    context.addIssue({ code: 'custom', path: [part], message: key });
  if (!postcode && format.postcode === 'required') refuse('postcode', 'required');
  if (postcode && !recognisedPostcode(country, postcode)) refuse('postcode', 'postcode');
  if (!region && format.region === 'required') refuse('region', 'required');
});
