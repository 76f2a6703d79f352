import { z } from 'zod';
import { defineOperation, type StoreContext } from '@/lib/platform/operations/define';
import { reminderAudiences, reminderSettings } from './schema';

const settings = z.object({
  isOn: z.boolean(),
  delayHours: z.int().min(1).max(720).describe('After the last change to a cart'),
  audience: z.enum(reminderAudiences),
});
export type ReminderSettings = z.output<typeof settings>;

export async function readReminderSettings({ db }: StoreContext): Promise<ReminderSettings> {
  const [{ isOn = false, delayHours = 24, audience = 'everyone' } = {}] = await db.select().from(reminderSettings);
  return { isOn, delayHours, audience };
}

export const getReminderSettings = defineOperation({
  name: 'getReminderSettings',
  summary: 'Read whether, when and whom this store reminds of an abandoned cart',
  route: 'GET /admin/cart-reminder',
  access: { panel: 'mailings', right: 'read' },
  input: z.object({}),
  output: settings,
  run: readReminderSettings,
});

export const updateReminderSettings = defineOperation({
  name: 'updateReminderSettings',
  summary: 'Turn the abandoned-cart reminder on or off, or change its delay or audience',
  route: 'PATCH /admin/cart-reminder',
  access: { panel: 'mailings', right: 'edit' },
  input: settings.partial(),
  output: settings,
  before: readReminderSettings,
  async run(context, change) {
    const old = await readReminderSettings(context);
    const { isOn = old.isOn, delayHours = old.delayHours, audience = old.audience } = change;
    const chosen = { isOn, delayHours, audience };
    await context.db
      .insert(reminderSettings)
      .values(chosen)
      .onConflictDoUpdate({ target: reminderSettings.storeId, set: chosen });
    return chosen;
  },
});
