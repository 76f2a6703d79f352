import { sql } from 'drizzle-orm';
import { z } from 'zod';
import { storeSettings } from '@/lib/engine/tenancy/schema';
import { type AuditLevels, auditLevels } from '@/lib/platform/audit/levels';
import { onlyRow } from '@/lib/platform/db/columns';
import { defineOperation, type StoreContext } from '@/lib/platform/operations/define';

const level = z.enum(auditLevels);

export const auditSettings = z.object({ read: level, insert: level, edit: level, delete: level });

async function readLevels({ db }: StoreContext): Promise<AuditLevels> {
  return onlyRow(await db.select({ audit: storeSettings.audit }).from(storeSettings)).audit;
}

export const getAuditSettings = defineOperation({
  name: 'getAuditSettings',
  summary: "Read how much this store's audit log records",
  route: 'GET /admin/audit-settings',
  access: { panel: 'audit', right: 'read' },
  input: z.object({}),
  output: auditSettings,
  run: readLevels,
});

export const updateAuditSettings = defineOperation({
  name: 'updateAuditSettings',
  summary: "Set how much this store's audit log records",
  route: 'PATCH /admin/audit-settings',
  // Nothing else would tell what a key has done.
  openToKeys: false,
  access: { panel: 'audit', right: 'edit' },
  audit: 'always',
  input: auditSettings.partial(),
  output: auditSettings,
  before: readLevels,
  async run(context, levels) {
    await context.db.update(storeSettings).set({ audit: sql`audit || ${JSON.stringify(levels)}::jsonb` });
    context.invalidate(`settings:${context.store.id}`);
    return readLevels(context);
  },
});
