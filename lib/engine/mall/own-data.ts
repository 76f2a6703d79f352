// A customer's data lies in many areas, so what concerns all of it stands above them.

import { z } from 'zod';
import { requireOwnPassword } from '@/lib/engine/access/own-password';
import { getMe } from '@/lib/engine/customers/account';
import { readAddressBook } from '@/lib/engine/customers/address-book';
import { customerRealm } from '@/lib/engine/customers/customer-realm';
import { readOwnApplications } from '@/lib/engine/customers/membership/own-membership';
import { readWaysIn } from '@/lib/engine/customers/sign-on';
import { readOwnConsent } from '@/lib/engine/marketing/consent/own-consent';
import { readOwnNotifications } from '@/lib/engine/marketing/notifications/requests';
import { readOwnRegistries } from '@/lib/engine/marketing/registries/own-registries';
import { readOwnReviews } from '@/lib/engine/marketing/reviews/own-reviews';
import { readOwnWishLists } from '@/lib/engine/marketing/wish-lists/read-wish-lists';
import { readOwnOrders } from '@/lib/engine/orders/order-accounts';
import { readOwnTags } from '@/lib/engine/segments/profiles/own-profile';
import { fileDownload } from '@/lib/platform/files/download';
import { signedIn } from '@/lib/platform/operations/access';
import { defineOperation } from '@/lib/platform/operations/define';
import { givenPassword } from '@/lib/platform/operations/fields';
import { eraseCustomer } from './erase-customer';

export const downloadMyData = defineOperation({
  name: 'downloadMyData',
  summary: "Download one's account, addresses, orders, lists, reviews and notifications in this store, as JSON",
  route: 'GET /me/data',
  access: 'account-owner',
  rateLimited: true,
  input: z.object({}),
  output: fileDownload,
  async run(context) {
    const { store, now } = context;
    const account = await getMe.run(context, {});
    const data = {
      store: store.name,
      exportedAt: now,
      account,
      signIn: await readWaysIn(context),
      addresses: await readAddressBook(context, account.id),
      groupApplications: await readOwnApplications(context),
      tags: await readOwnTags(context, account.id),
      orders: await readOwnOrders(context, account.id),
      wishLists: await readOwnWishLists(context),
      registries: await readOwnRegistries(context),
      reviews: await readOwnReviews(context),
      notifications: await readOwnNotifications(context),
      newsletter: await readOwnConsent(context),
    };
    return {
      filename: `${store.slug}-my-data.json`,
      type: 'application/json',
      content: Buffer.from(JSON.stringify(data, null, 2)),
    };
  },
});

export const deleteMe = defineOperation({
  name: 'deleteMe',
  summary:
    "Delete one's own account at every store of the pool, with its addresses, carts, lists, reviews and notifications. Its orders stay.",
  route: 'POST /me/deletion',
  access: 'account-owner',
  rateLimited: true,
  input: z.object({ password: givenPassword }),
  output: z.object({}),
  async run(context, { password }) {
    const { id, email } = signedIn(context.actor, 'customer');
    await requireOwnPassword(customerRealm, context, email, password);
    await eraseCustomer(context, { id, email });
    return {};
  },
});
