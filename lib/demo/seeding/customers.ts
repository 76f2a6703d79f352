import type { DemoPerson } from '@/lib/demo/demo-types';
import { shopper } from '@/lib/demo/people';
import { authenticate } from '@/lib/engine/authenticate';
import { registerCustomer } from '@/lib/engine/customers/account';
import { addMyAddress } from '@/lib/engine/customers/address-book';
import { signInCustomer } from '@/lib/engine/customers/sessions';
import { generatePassword } from '@/lib/platform/config/secrets';
import { type Actor, guest } from '@/lib/platform/operations/access';
import { found } from '@/lib/platform/operations/problem';
import { runOperation } from '@/lib/platform/operations/run';
import { daysAgo } from './callers';
import { chanceFor } from './chance';
import type { OpenStore } from './open-store';
import { HISTORY_DAYS } from './order-times';

export type Accounts = Map<DemoPerson, Actor>;

/** Registers each customer once, at the first store that has them, and signs them in. */
export async function openAccounts(stores: OpenStore[], shopperPassword: string): Promise<Accounts> {
  const accounts: Accounts = new Map();
  for (const { demo, store } of stores) {
    for (const person of demo.customers.filter((customer) => !accounts.has(customer))) {
      const { firstName, lastName } = person.address;
      const login = { email: person.email, password: person === shopper ? shopperPassword : generatePassword() };
      const now = daysAgo(HISTORY_DAYS + chanceFor(person.email).between(10, 900) / 10);
      await runOperation(registerCustomer, { store, actor: guest, now }, { ...login, firstName, lastName });
      // Not backdated: a login's expiry is checked against the real clock.
      const { token } = await runOperation(signInCustomer, { store, actor: guest }, login);
      const actor = found(await authenticate(store, token));
      await runOperation(addMyAddress, { store, actor }, { address: person.address });
      accounts.set(person, actor);
    }
  }
  return accounts;
}
