import { randomUUID } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { eq } from 'drizzle-orm';
import { beforeAll, expect, test } from 'vitest';
import { roleAssignments, roles } from '@/lib/engine/access/schema';
import { authenticate } from '@/lib/engine/authenticate';
import { operations } from '@/lib/engine/operations';
import { storeById } from '@/lib/engine/tenancy/read-store';
import { auditKindOf } from '@/lib/platform/audit/record';
import { mallDb } from '@/lib/platform/db/handles';
import { messagesFor } from '@/lib/platform/i18n/messages';
import { grantFor } from '@/lib/platform/operations/access';
import { onlyReads } from '@/lib/platform/operations/define';
import { runOperation } from '@/lib/platform/operations/run';
import { addCustomer } from '../support/client';
import { openStore, superUser } from '../support/mall';

const isForStaff = ({ route, access }) => route?.includes(' /admin/') && access !== 'public';
const byPanel = operations.filter(({ access }) => typeof access === 'object');
const grantOf = ({ access }) => grantFor(access);

let store;
let neighbour;
let customer;

beforeAll(async () => {
  [store, neighbour] = [await openStore(), await openStore()];
  customer = await addCustomer(store);
  await mallDb().insert(roles).values({ code: store.slug, grants: [] });
  await mallDb().update(roleAssignments).set({ role: store.slug }).where(eq(roleAssignments.storeId, store.id));
});

const holdOnly = (grants) => mallDb().update(roles).set({ grants }).where(eq(roles.code, store.slug));

async function statusOf(operation, client) {
  const [method, path] = operation.route.split(' ');
  const host = operation.scope === 'mall' && !operation.hostname ? 'localhost' : store.host;
  return (
    await client.at(host).request(method, path.replace(/\{\w+\}/g, randomUUID()), method === 'GET' ? undefined : {})
  ).status;
}

test('every operation in the source is registered, under a name and a route of its own', () => {
  const sources = readdirSync('lib', { recursive: true }).filter((file) => file.endsWith('.ts'));
  const defined = sources.flatMap((file) =>
    [...readFileSync(`lib/${file}`, 'utf8').matchAll(/const (\w+)(?::.+)? = defineOperation\(/g)].map(
      (match) => match[1],
    ),
  );
  const routes = operations.flatMap(({ route, scope }) => (route ? `${scope} ${route.replace(/\{\w+\}/g, '{}')}` : []));

  expect(operations.map(({ name }) => name).sort()).toEqual(defined.sort());
  expect(new Set(defined).size).toBe(defined.length);
  expect(new Set(routes).size).toBe(routes.length);
});

test.for(operations.filter(isForStaff))(
  "$name refuses guests, customers and a neighbour's staff",
  async (operation) => {
    expect(await statusOf(operation, store.guest)).toBe(401);
    expect([401, 403]).toContain(await statusOf(operation, customer.client));
    expect(await statusOf(operation, neighbour.admin)).toBe(403);
  },
);

test.for(byPanel)('$name answers with its right, and not with all the others', async (operation) => {
  await holdOnly(byPanel.map(grantOf).filter((grant) => grant !== grantOf(operation)));
  expect(await statusOf(operation, store.admin)).toBe(403);

  // A PDF carries its order's number, and an export what its panel shows.
  const exported = /^GET \/admin\/exports\/(products|customers|orders)$/.exec(operation.route)?.[1];
  const alsoNeeded = operation.name.startsWith('download') ? ['privilege:seeOrderNumber'] : [];
  if (exported) alsoNeeded.push(`${exported}:read`);
  if (operation.name === 'exportArchive') alsoNeeded.push('tax:read');
  await holdOnly([grantOf(operation), ...alsoNeeded]);
  expect([200, 202, 404, 422]).toContain(await statusOf(operation, store.admin));

  await holdOnly([`allow:${operation.name}`, ...alsoNeeded]);
  expect([200, 202, 404, 422]).toContain(await statusOf(operation, store.admin));

  await holdOnly(['*', `deny:${operation.name}`]);
  expect(await statusOf(operation, store.admin)).toBe(403);
});

test.for(operations.filter(({ access }) => access === 'super-user'))(
  "$name refuses a store's administrator",
  async (operation) => {
    await holdOnly(['*', `allow:${operation.name}`]);
    expect(await statusOf(operation, store.admin)).toBe(403);
  },
);

test('only signing in and resetting a password are public under /admin', () => {
  const open = operations
    .filter(({ route, access }) => route?.includes(' /admin/') && access === 'public')
    .map(({ name }) => name);
  expect(open.sort()).toEqual([
    'claimStaffLogin',
    'confirmStaffSignOn',
    'finishStaffSignOn',
    'requestStaffReset',
    'setStaffPassword',
    'signInStaff',
  ]);
});

test('every operation for staff has a label, and every edit and delete tells the audit what was there before', () => {
  const audited = operations.filter((operation) => isForStaff(operation) && auditKindOf(operation));
  const changes = audited.filter(({ route }) => /^(PATCH|DELETE)/.test(route));

  expect(audited.map(({ name }) => name).filter((name) => !messagesFor('en').admin.operations[name])).toEqual([]);
  expect(changes.filter(({ before }) => !before).map(({ name }) => name)).toEqual([]);
});

test('a route that writes asks for more than the right to read', () => {
  const tooLenient = byPanel.filter((operation) => !onlyReads(operation) && operation.access.right === 'read');
  expect(tooLenient.map(({ name }) => name)).toEqual([]);
});

test("only operations on one's own login and jobs are open to any member of staff", () => {
  const open = operations.filter(({ access }) => access === 'staff').map(({ name }) => name);
  expect(open.sort()).toEqual([
    'changeStaffPassword',
    'disableStaffTwoStep',
    'enableStaffTwoStep',
    'getJob',
    'getStaffProfile',
    'listOfferedPanels',
    'offerStaffLogin',
    'openCustomPanel',
    'prepareStaffTwoStep',
    'setStaffLanguage',
    'signOutStaff',
  ]);
});

test.for(operations.filter(({ access }) => access === 'customer' || access === 'account-owner'))(
  '$name needs a customer',
  async (operation) => {
    expect([await statusOf(operation, store.guest), await statusOf(operation, superUser)]).toEqual([401, 403]);
  },
);

test.for(operations.filter(({ access }) => access === 'system'))(
  '$name is closed even to a super user',
  async (operation) => {
    const caller = {
      store: operation.scope === 'mall' ? null : await storeById(store.id),
      actor: await authenticate(null, superUser.token),
    };
    expect(operation.route).toBeUndefined();
    await expect(runOperation(operation, caller, {})).rejects.toMatchObject({ code: 'forbidden' });
  },
);
