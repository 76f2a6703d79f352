import { z } from 'zod';
import { genders } from '@/lib/engine/segments/grammar';
import { shopperProfiles } from '@/lib/engine/segments/schema';
import { birthDate } from '@/lib/engine/segments/tags/value-input';
import { onlyRow } from '@/lib/platform/db/columns';
import type { Db } from '@/lib/platform/db/handles';

export type Profile = typeof shopperProfiles.$inferSelect;

/** Null takes one away. */
export const personalDetails = z.object({ birthDate: birthDate.nullish(), gender: z.enum(genders).nullish() });

/** Makes the customer's profile if there is none, and leaves it locked. */
export async function changeProfile(db: Db, customerId: string, change: Partial<Profile>): Promise<Profile> {
  const row = { ...change, customerId };
  return onlyRow(
    await db
      .insert(shopperProfiles)
      .values(row)
      .onConflictDoUpdate({ target: [shopperProfiles.storeId, shopperProfiles.customerId], set: row })
      .returning(),
  );
}
