import { customPanels } from '@/lib/engine/access/panels/schema';
import type { Treatment } from '@/lib/engine/mall/copying/treatment';
import * as webhooks from '@/lib/engine/tenancy/webhooks/schema';

/** An outside address was given one store's data and staff, and not its copy's. */
export const webhookTreatments: Treatment[] = [
  webhooks.webhookEndpoints,
  webhooks.webhookEvents,
  webhooks.webhookDeliveries,
  webhooks.mallWebhookEndpoints,
  webhooks.mallWebhookDeliveries,
  customPanels,
].map((table) => ({ table, clone: 'skip', sharing: 'stays', export: 'skip' }));
