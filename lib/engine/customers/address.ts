import { z } from 'zod';
import { country, requiredText, text } from '@/lib/platform/operations/fields';

const optionalText = (most: number): z.ZodOptional<z.ZodType<string | undefined, string | null>> =>
  text(most)
    .nullable()
    .transform((given) => given ?? undefined)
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
