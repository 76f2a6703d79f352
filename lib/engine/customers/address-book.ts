import { and, desc, eq, type SQL } from 'drizzle-orm';
import { z } from 'zod';
import { onlyRow } from '@/lib/platform/db/columns';
import { type Actor, signedIn } from '@/lib/platform/operations/access';
import { defineOperation, type Store, type StoreContext } from '@/lib/platform/operations/define';
import { id } from '@/lib/platform/operations/fields';
import { pageOf, pagingInput, sliceToPage } from '@/lib/platform/operations/paging';
import { found, Problem } from '@/lib/platform/operations/problem';
import type { FieldAudience } from '@/lib/platform/operations/store-fields';
import { givenAddress, storedAddress } from './address';
import { addressFor, checkedAddress, withoutValues } from './address-fields';
import { customerAddresses } from './schema';

export const MOST_ADDRESSES = 20;

export const savedAddress = storedAddress.extend({ id });
export type SavedAddress = z.output<typeof savedAddress>;

export function toSavedAddress(
  store: Store,
  { id, address, customFields }: typeof customerAddresses.$inferSelect,
  audience: FieldAudience = 'shown',
): SavedAddress {
  return { ...addressFor(store, audience, { ...address, customFields }), id };
}

/** The default comes first. */
export async function readAddressBook(
  { db, store }: Pick<StoreContext, 'db' | 'store'>,
  customerId: string,
  audience: FieldAudience = 'shown',
): Promise<SavedAddress[]> {
  const rows = await db
    .select()
    .from(customerAddresses)
    .where(eq(customerAddresses.customerId, customerId))
    .orderBy(desc(customerAddresses.preferredAt), customerAddresses.id);
  return rows.map((row) => toSavedAddress(store, row, audience));
}

const isOwnAddress = (actor: Actor, id: string): SQL | undefined =>
  and(eq(customerAddresses.id, id), eq(customerAddresses.customerId, signedIn(actor, 'customer').id));

export const listMyAddresses = defineOperation({
  name: 'listMyAddresses',
  summary: "List the signed-in customer's addresses, the default first",
  route: 'GET /me/addresses',
  access: 'customer',
  input: pagingInput,
  output: pageOf(savedAddress),
  run: async (context, paging) =>
    sliceToPage(await readAddressBook(context, signedIn(context.actor, 'customer').id), paging),
});

export const addMyAddress = defineOperation({
  name: 'addMyAddress',
  summary: 'Add an address to the book, as the default',
  route: 'POST /me/addresses',
  status: 201,
  access: 'account-owner',
  input: z.object({ address: givenAddress }),
  output: savedAddress,
  async run({ db, actor, store, now }, { address }) {
    const customerId = signedIn(actor, 'customer').id;
    if ((await db.$count(customerAddresses, eq(customerAddresses.customerId, customerId))) >= MOST_ADDRESSES) {
      throw new Problem('invalid_input', { reason: 'refusals.addressBookFull', values: { maximum: MOST_ADDRESSES } });
    }
    const { customFields } = checkedAddress(store, address, 'address');
    const row = { customerId, address: withoutValues(address), customFields, preferredAt: now };
    return toSavedAddress(store, onlyRow(await db.insert(customerAddresses).values(row).returning()));
  },
});

export const updateMyAddress = defineOperation({
  name: 'updateMyAddress',
  summary: 'Replace an address, or make it the default',
  route: 'PATCH /me/addresses/{id}',
  access: 'account-owner',
  input: z.object({ id, address: givenAddress.optional(), isDefault: z.literal(true).optional() }),
  output: savedAddress,
  async run({ db, actor, store, now }, { id, address, isDefault }) {
    const before = found((await db.select().from(customerAddresses).where(isOwnAddress(actor, id)).for('update'))[0]);
    const replaced = address && {
      address: withoutValues(address),
      customFields: checkedAddress(store, address, 'address', before.customFields).customFields ?? {},
    };
    const [row] = await db
      .update(customerAddresses)
      .set({ ...replaced, preferredAt: isDefault ? now : customerAddresses.preferredAt })
      .where(isOwnAddress(actor, id))
      .returning();
    return toSavedAddress(store, found(row));
  },
});

export const deleteMyAddress = defineOperation({
  name: 'deleteMyAddress',
  summary: 'Take an address out of the book',
  route: 'DELETE /me/addresses/{id}',
  access: 'account-owner',
  input: z.object({ id }),
  output: z.object({}),
  async run({ db, actor }, { id }) {
    found((await db.delete(customerAddresses).where(isOwnAddress(actor, id)).returning())[0]);
    return {};
  },
});
