import { z } from 'zod';
import { customValues, valuesFor } from '@/lib/engine/fields/values';
import { id, instant, requiredText } from '@/lib/platform/operations/fields';
import type { FieldAudience, StoreFields } from '@/lib/platform/operations/store-fields';
import type { customers } from './schema';

export const customerName = z.object({ firstName: requiredText(100), lastName: requiredText(100) });

export const customerView = z.object({
  id,
  email: z.string(),
  firstName: z.string(),
  lastName: z.string(),
  twoStep: z.boolean(),
  createdAt: instant,
  customFields: customValues,
});
export type CustomerView = z.output<typeof customerView>;

export function toCustomerView(
  store: StoreFields,
  { id, email, firstName, lastName, totpSecret, createdAt, customFields }: typeof customers.$inferSelect,
  audience: FieldAudience = 'shown',
): CustomerView {
  return {
    ...{ id, email, firstName, lastName },
    twoStep: totpSecret !== null,
    createdAt: createdAt.toISOString(),
    customFields: valuesFor(store, 'customer', audience, customFields),
  };
}
