import { eq } from 'drizzle-orm';
import { z } from 'zod';
import { genders } from '@/lib/engine/segments/grammar';
import { shopperProfiles } from '@/lib/engine/segments/schema';
import { builtInTag } from '@/lib/engine/segments/tags/built-in';
import { readCustomerValues } from '@/lib/engine/segments/tags/customer-values';
import { signedIn } from '@/lib/platform/operations/access';
import { defineOperation, type StoreContext } from '@/lib/platform/operations/define';
import { invalidField } from '@/lib/platform/operations/problem';
import { changeProfile, personalDetails } from './profiles';

const ownProfile = z.object({
  birthDate: z.string().nullable(),
  gender: z.enum(genders).nullable(),
  hasBrowsing: z.boolean().describe('The store remembers something that was viewed or searched for'),
});
export type OwnProfile = z.output<typeof ownProfile>;

export const getMyProfile = defineOperation({
  name: 'getMyProfile',
  summary: "Read one's date of birth and gender, as this store knows them",
  route: 'GET /me/profile',
  access: 'customer',
  input: z.object({}),
  output: ownProfile,
  async run({ db, actor }) {
    const isOwn = eq(shopperProfiles.customerId, signedIn(actor, 'customer').id);
    const [{ birthDate = null, gender = null, browsedAt = null } = {}] = await db
      .select()
      .from(shopperProfiles)
      .where(isOwn);
    return { birthDate, gender, hasBrowsing: browsedAt !== null };
  },
});

export const updateMyProfile = defineOperation({
  name: 'updateMyProfile',
  summary: "Give or take back one's date of birth or gender, where the store asks for them",
  route: 'PATCH /me/profile',
  access: 'customer',
  input: personalDetails,
  output: ownProfile,
  async run(context, details) {
    const { db, store, actor } = context;
    const stored = await getMyProfile.run(context, {});
    for (const code of ['birthDate', 'gender'] as const) {
      const isNew = details[code] && details[code] !== stored[code];
      if (isNew && !builtInTag(store, code).isOn) throw invalidField(code, 'notAskedFor');
    }
    await changeProfile(db, signedIn(actor, 'customer').id, details);
    return getMyProfile.run(context, {});
  },
});

/** For a customer's own data. It holds what the store has stopped using, too. */
export async function readOwnTags(context: StoreContext, id: string): Promise<{ name: string; value: unknown }[]> {
  const switches = { usesCustomerTags: true, recordsBrowsing: true, asksBirthDate: true, asksGender: true };
  const { tags } = await readCustomerValues({ ...context, store: { ...context.store, ...switches } }, { id });
  return tags.flatMap(({ name, value }) => (String(value ?? '') ? { name, value } : []));
}
