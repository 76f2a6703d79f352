import { z } from 'zod';
import { id, instant, requiredText } from '@/lib/platform/operations/fields';
import type { customers } from './schema';

export const customerName = z.object({ firstName: requiredText(100), lastName: requiredText(100) });

export const customerView = z.object({
  id,
  email: z.string(),
  firstName: z.string(),
  lastName: z.string(),
  twoStep: z.boolean(),
  createdAt: instant,
});
export type CustomerView = z.output<typeof customerView>;

export function toCustomerView({
  id,
  email,
  firstName,
  lastName,
  totpSecret,
  createdAt,
}: typeof customers.$inferSelect): CustomerView {
  return { id, email, firstName, lastName, twoStep: totpSecret !== null, createdAt: createdAt.toISOString() };
}
