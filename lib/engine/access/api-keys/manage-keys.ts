import { and, desc, eq, type SQL } from 'drizzle-orm';
import { z } from 'zod';
import { isWithin } from '@/lib/engine/access/abilities';
import { hashToken } from '@/lib/engine/access/login-tokens';
import { roleCode, roleLabel, toRoleLabel } from '@/lib/engine/access/role-views';
import { roles } from '@/lib/engine/access/schema';
import { listStoreRoles } from '@/lib/engine/access/store-staff';
import { randomToken } from '@/lib/platform/config/secrets';
import { contains, onlyRow } from '@/lib/platform/db/columns';
import { readerOf } from '@/lib/platform/i18n/messages';
import { grantsAt, staffEmailOf } from '@/lib/platform/operations/access';
import { defineOperation, type MallContext } from '@/lib/platform/operations/define';
import { id, instant, requiredText, text } from '@/lib/platform/operations/fields';
import { pageOf, pagingInput, sliceToPage } from '@/lib/platform/operations/paging';
import { found, invalidField, Problem, wrongState } from '@/lib/platform/operations/problem';
import { hintOf, KEY_PREFIX } from './key-actor';
import { apiKeys } from './schema';

const MOST_KEYS = 100;
const SHOWN_CHARACTERS = 4;

// Keys are the mall's rows, so these use its handle, and each query names the store itself.
const atStore = { scope: 'mall', hostname: 'store' } as const;

export const apiKeyView = z.object({
  id,
  name: z.string(),
  role: roleLabel,
  hint: z.string().describe('How its token begins and ends'),
  createdBy: z.string().nullable(),
  createdAt: instant,
  lastUsedAt: instant.nullable().describe('To the minute'),
});
export type ApiKeyView = z.output<typeof apiKeyView>;

async function readKeys(context: MallContext, where?: SQL): Promise<ApiKeyView[]> {
  const rows = await context.db
    .select({ key: apiKeys, role: roles })
    .from(apiKeys)
    .innerJoin(roles, eq(roles.code, apiKeys.role))
    .where(and(eq(apiKeys.storeId, found(context.store).id), where))
    .orderBy(desc(apiKeys.createdAt), apiKeys.id);
  return rows.map(({ key, role }) => ({
    id: key.id,
    name: key.name,
    role: toRoleLabel(role, readerOf(context)),
    hint: hintOf(key),
    createdBy: key.createdBy,
    createdAt: key.createdAt.toISOString(),
    lastUsedAt: key.lastUsedAt?.toISOString() ?? null,
  }));
}

const readKey = async (context: MallContext, { id }: { id: string }): Promise<ApiKeyView> =>
  found((await readKeys(context, eq(apiKeys.id, id)))[0]);

export const listApiKeys = defineOperation({
  name: 'listApiKeys',
  summary: "List this store's API keys, newest first",
  route: 'GET /admin/api-keys',
  ...atStore,
  access: { panel: 'apiKeys', right: 'read' },
  input: pagingInput.extend({ q: text(200).optional() }),
  output: pageOf(apiKeyView),
  run: async (context, { q, ...paging }) =>
    sliceToPage(await readKeys(context, q ? contains(apiKeys.name, q) : undefined), paging),
});

export const listApiKeyRoles = defineOperation({
  ...listStoreRoles,
  name: 'listApiKeyRoles',
  summary: 'List the roles, and which of them the caller can give to a key',
  route: 'GET /admin/api-key-roles',
  access: { panel: 'apiKeys', right: 'insert' },
  audit: 'never',
});

export const createApiKey = defineOperation({
  name: 'createApiKey',
  summary: 'Make an API key, with a role that can do no more than the caller. Only this answer holds its token.',
  route: 'POST /admin/api-keys',
  status: 201,
  ...atStore,
  access: { panel: 'apiKeys', right: 'insert' },
  audit: 'always',
  input: z.object({ name: requiredText(100), role: roleCode.describe("A role's code") }),
  output: apiKeyView.extend({ token: z.string() }),
  async run(context, { name, role: code }) {
    const { db, actor } = context;
    const store = found(context.store);
    const [role] = await db.select().from(roles).where(eq(roles.code, code)).for('share');
    if (!role) throw invalidField('role', 'unknownRole', { code });
    if (!isWithin(role.grants, grantsAt(actor, store)))
      throw new Problem('forbidden', { field: 'role', reason: 'refusals.notHeld' });
    if ((await db.$count(apiKeys, eq(apiKeys.storeId, store.id))) >= MOST_KEYS)
      throw wrongState('tooManyKeys', { most: MOST_KEYS });

    const token = KEY_PREFIX + randomToken();
    const key = { storeId: store.id, name, role: code, createdBy: staffEmailOf(actor) };
    const secret = { tokenHash: hashToken(token), ending: token.slice(-SHOWN_CHARACTERS) };
    const rows = await db
      .insert(apiKeys)
      .values({ ...key, ...secret })
      .returning();
    return { ...(await readKey(context, onlyRow(rows))), token };
  },
});

export const revokeApiKey = defineOperation({
  name: 'revokeApiKey',
  summary: 'Revoke an API key, at once and for good',
  route: 'DELETE /admin/api-keys/{id}',
  ...atStore,
  access: { panel: 'apiKeys', right: 'delete' },
  audit: 'always',
  input: z.object({ id }),
  output: z.object({}),
  before: readKey,
  async run(context, input) {
    await context.db.delete(apiKeys).where(eq(apiKeys.id, (await readKey(context, input)).id));
    return {};
  },
});
