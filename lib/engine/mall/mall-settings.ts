import { sql } from 'drizzle-orm';
import { z } from 'zod';
import { auditSettings } from '@/lib/engine/reports/audit-settings';
import { readMallSettings } from '@/lib/platform/config/mall-settings';
import { MOST_LOCKOUT_MINUTES, mallSettings } from '@/lib/platform/config/schema';
import { defineOperation, type MallContext } from '@/lib/platform/operations/define';

const lockout = z.object({ failures: z.int().min(1).max(1000), minutes: z.int().min(1).max(MOST_LOCKOUT_MINUTES) });

const mallSettingsView = z.object({ staffLockout: lockout, customerLockout: lockout, audit: auditSettings });

export type MallSettings = z.output<typeof mallSettingsView>;

async function readSettings({ db }: MallContext): Promise<MallSettings> {
  const { staffLockout, customerLockout, audit } = await readMallSettings(db);
  return { staffLockout, customerLockout, audit };
}

export const getMallSettings = defineOperation({
  name: 'getMallSettings',
  summary: "Read the mall's lockout and audit settings",
  route: 'GET /admin/mall/settings',
  scope: 'mall',
  access: 'super-user',
  input: z.object({}),
  output: mallSettingsView,
  run: readSettings,
});

export const updateMallSettings = defineOperation({
  name: 'updateMallSettings',
  summary: "Change the mall's lockout and audit settings",
  route: 'PATCH /admin/mall/settings',
  scope: 'mall',
  access: 'super-user',
  audit: 'always',
  input: mallSettingsView.extend({ audit: auditSettings.partial() }).partial(),
  output: mallSettingsView,
  before: readSettings,
  async run(context, { audit = {}, ...lockouts }) {
    await context.db.update(mallSettings).set({ ...lockouts, audit: sql`audit || ${JSON.stringify(audit)}::jsonb` });
    return readSettings(context);
  },
});
