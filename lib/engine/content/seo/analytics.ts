import { z } from 'zod';
import { defineOperation, type StoreContext } from '@/lib/platform/operations/define';
import { text } from '@/lib/platform/operations/fields';
import { analyticsSettings } from './schema';

const analyticsView = z.object({ measurementId: z.string(), script: z.string() });
export type Analytics = z.output<typeof analyticsView>;

async function readAnalytics({ db }: StoreContext): Promise<Analytics> {
  const [row] = await db.select().from(analyticsSettings);
  return { measurementId: row?.measurementId ?? '', script: row?.script ?? '' };
}

async function saveAnalytics(context: StoreContext, change: Partial<Analytics>): Promise<Analytics> {
  await context.db
    .insert(analyticsSettings)
    .values(change)
    .onConflictDoUpdate({ target: analyticsSettings.storeId, set: change });
  context.invalidate(`settings:${context.store.id}`);
  return readAnalytics(context);
}

export const getAnalytics = defineOperation({
  name: 'getAnalytics',
  summary: 'Read what the storefront loads once a shopper has consented',
  route: 'GET /analytics',
  access: 'public',
  input: z.object({}),
  output: analyticsView,
  run: readAnalytics,
});

export const setMeasurementId = defineOperation({
  name: 'setMeasurementId',
  summary: 'Set the Google Analytics id, or with a blank one remove it',
  route: 'PATCH /admin/analytics',
  access: { panel: 'settings', right: 'edit' },
  // A Tag Manager's id would load whatever script its owner likes.
  input: z.object({
    measurementId: text(20)
      .toUpperCase()
      .regex(/^(G-[A-Z\d]{4,16})?$/, 'measurementId'),
  }),
  output: analyticsView,
  before: readAnalytics,
  run: saveAnalytics,
});

export const setAnalyticsScript = defineOperation({
  name: 'setAnalyticsScript',
  summary:
    "Set HTML for the storefront to run after consent. It can act as any shopper, so it is not the store's to set.",
  route: 'PATCH /admin/analytics/script',
  access: 'super-user',
  audit: 'always',
  input: z.object({ script: text(10_000).regex(/^$|<script[\s>]/i, 'scriptSnippet') }),
  output: analyticsView,
  before: readAnalytics,
  run: saveAnalytics,
});
