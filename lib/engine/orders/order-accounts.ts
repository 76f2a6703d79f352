import { eq, isNull, sql } from 'drizzle-orm';
import { z } from 'zod';
import { getMe, openAccount } from '@/lib/engine/customers/account';
import { readAddressBook } from '@/lib/engine/customers/address-book';
import { customerView } from '@/lib/engine/customers/customer-view';
import { customerAddresses } from '@/lib/engine/customers/schema';
import { fileDownload } from '@/lib/platform/files/download';
import { defineOperation } from '@/lib/platform/operations/define';
import { id, newPassword } from '@/lib/platform/operations/fields';
import { asShopperSeesIt } from './history';
import { changeOrder, lockOrder } from './order-rows';
import { readRecords, viewOwnOrder } from './read-orders';
import { orders } from './schema';

export const openAccountFromOrder = defineOperation({
  name: 'openAccountFromOrder',
  summary: "Open an account with a guest order's name, email and address. That order, and no other, moves into it.",
  route: 'POST /orders/{key}/account',
  status: 201,
  access: 'public',
  rateLimited: true,
  input: z.object({ key: id, password: newPassword }),
  output: customerView,
  async run(context, { key, password }) {
    const { db } = context;
    const order = await lockOrder(db, sql`${eq(orders.key, key)} and ${isNull(orders.customerId)}`);
    const { firstName, lastName } = order.billingAddress;
    const customer = await openAccount(context, { firstName, lastName, email: order.email, password });
    await db
      .insert(customerAddresses)
      .values({ customerId: customer.id, address: order.shippingAddress ?? order.billingAddress });
    await changeOrder(db, order, { customerId: customer.id });
    return customer;
  },
});

export const downloadMyData = defineOperation({
  name: 'downloadMyData',
  summary: "Download one's account, addresses and orders in this store, as JSON",
  route: 'GET /me/data',
  access: 'account-owner',
  rateLimited: true,
  input: z.object({}),
  output: fileDownload,
  async run(context) {
    const { db, store, now } = context;
    const account = await getMe.run(context, {});
    const own = [];
    for (const order of await db
      .select()
      .from(orders)
      .where(eq(orders.customerId, account.id))
      .orderBy(orders.createdAt)) {
      const { history, ...records } = await readRecords(context, order);
      own.push({ ...(await viewOwnOrder(context, order)), ...records, history: asShopperSeesIt(history) });
    }
    const data = {
      store: store.name,
      exportedAt: now,
      account,
      addresses: await readAddressBook(db, account.id),
      orders: own,
    };
    return {
      filename: `${store.slug}-my-data.json`,
      type: 'application/json',
      content: Buffer.from(JSON.stringify(data, null, 2)),
    };
  },
});
