import { eq, isNull, sql } from 'drizzle-orm';
import { z } from 'zod';
import { checkRegistration, openAccount } from '@/lib/engine/customers/account';
import { withoutValues } from '@/lib/engine/customers/address-fields';
import { customerView } from '@/lib/engine/customers/customer-view';
import { customerAddresses } from '@/lib/engine/customers/schema';
import { customChanges, valuesFor } from '@/lib/engine/fields/values';
import { defineOperation, type StoreContext } from '@/lib/platform/operations/define';
import { id, newPassword } from '@/lib/platform/operations/fields';
import { orderEdited } from './events';
import { giftsOf, toGiftView } from './gifts/gift-rows';
import { asShopperSeesIt } from './history';
import { shownFieldsOf } from './order-fields';
import { changeOrder, lockOrder } from './order-rows';
import { readRecords, viewOwnOrder } from './read-orders';
import { buyersAddress } from './registries/concealed-address';
import { orders } from './schema';

export const openAccountFromOrder = defineOperation({
  name: 'openAccountFromOrder',
  summary: "Open an account with a guest order's name, email and address. That order, and no other, moves into it.",
  route: 'POST /orders/{key}/account',
  status: 201,
  access: 'public',
  rateLimited: true,
  input: z.object({ key: id, password: newPassword, customFields: customChanges.optional() }),
  output: customerView,
  async run(context, { key, password, customFields }) {
    const { db, store } = context;
    const order = await lockOrder(db, sql`${eq(orders.key, key)} and ${isNull(orders.customerId)}`);
    const { firstName, lastName } = order.billingAddress;
    const values = checkRegistration(store, { password, customFields });
    const customer = await openAccount(context, { firstName, lastName, email: order.email, password }, values);
    const address = buyersAddress({
      ...shownFieldsOf(context, order),
      isAddressConcealed: order.concealedAddress !== null,
    });
    await db.insert(customerAddresses).values({
      customerId: customer.id,
      address: withoutValues(address),
      customFields: valuesFor(store, 'address', 'asked', address.customFields),
    });
    await changeOrder(db, order, { customerId: customer.id });
    await orderEdited.emit(context, order);
    return customer;
  },
});

/** With all that a shopper may know of each, for the export of their data. */
export async function readOwnOrders(context: StoreContext, customerId: string): Promise<object[]> {
  const own = [];
  for (const order of await context.db
    .select()
    .from(orders)
    .where(eq(orders.customerId, customerId))
    .orderBy(orders.createdAt)) {
    const { history, ...records } = await readRecords(context, order);
    const gifts = (await giftsOf(context.db, order.id)).map(toGiftView);
    own.push({ ...(await viewOwnOrder(context, order)), ...records, gifts, history: asShopperSeesIt(history) });
  }
  return own;
}
