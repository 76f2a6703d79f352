import { resetStaffPassword } from '@/lib/engine/access/staff-accounts';
import { signInStaff, signOutStaff } from '@/lib/engine/access/staff-sessions';
import { inviteStaff } from '@/lib/engine/access/store-staff';
import { authenticate } from '@/lib/engine/authenticate';
import { adjustStock, listStock } from '@/lib/engine/catalog/staff-stock';
import { createGroup } from '@/lib/engine/customers/groups';
import { listCustomers, updateCustomer } from '@/lib/engine/customers/manage-customers';
import { updateAuditSettings } from '@/lib/engine/reports/audit-settings';
import { storeById } from '@/lib/engine/tenancy/read-store';
import { guest } from '@/lib/platform/operations/access';
import { found } from '@/lib/platform/operations/problem';
import type { Caller } from '@/lib/platform/operations/run';
import { runOperation } from '@/lib/platform/operations/run';
import { staffAt } from './callers';
import { administratorOf, type OpenStore } from './open-store';

const colleagueRoles = ['catalogue', 'marketing', 'call-centre'];
const TRADE_CUSTOMERS = 1;

async function tendStock(administrator: Caller): Promise<void> {
  const { items } = await runOperation(listStock, administrator, { direction: 'desc', limit: 1 });
  const { variantId } = found(items[0]);
  await runOperation(adjustStock, administrator, {
    variantId,
    change: 12,
    reason: 'delivery',
    note: 'Delivery note 4471',
  });
  await runOperation(adjustStock, administrator, {
    variantId,
    change: -1,
    reason: 'damage',
    note: 'Dropped while unpacking',
  });
}

/** Gives a store colleagues with narrower roles, and a morning's work by its administrator for the audit log to show. */
export async function staffStore(open: OpenStore, password: string): Promise<{ role: string; email: string }[]> {
  await runOperation(updateAuditSettings, staffAt(open.store), {
    insert: 'detailed',
    edit: 'detailed',
    delete: 'detailed',
  });
  const store = await storeById(open.store.id);
  const { token } = await runOperation(
    signInStaff,
    { store, actor: guest },
    { email: administratorOf(open.demo), password },
  );
  const administrator = { store, actor: found(await authenticate(store, token)) };

  const colleagues = [];
  for (const role of colleagueRoles) {
    const { email, roles } = await runOperation(inviteStaff, administrator, {
      email: `${role}@example.com`,
      roles: [role],
    });
    await runOperation(resetStaffPassword, staffAt(null), { email, password });
    colleagues.push({ email, role: `${found(roles[0]).name}, ${store.name}` });
  }

  const group = await runOperation(createGroup, administrator, { name: 'Trade' });
  for (const { id } of (await runOperation(listCustomers, administrator, { sort: 'email', limit: TRADE_CUSTOMERS }))
    .items) {
    await runOperation(updateCustomer, administrator, { id, groupId: group.id });
  }
  await tendStock(administrator);
  await runOperation(signOutStaff, administrator, {});
  return colleagues;
}
