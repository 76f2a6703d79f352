import { z } from 'zod';
import { country, requiredText, text } from '@/lib/platform/operations/fields';

export const address = z.object({
  firstName: requiredText(100),
  lastName: requiredText(100),
  company: text(100).optional(),
  street: requiredText(200),
  street2: text(200).optional(),
  city: requiredText(100),
  region: text(100).optional(),
  // May be empty: some countries have none.
  postcode: text(20),
  country,
  phone: text(40).optional(),
});

export type Address = z.output<typeof address>;
