import { z } from 'zod';
import { storeEventTypes } from '@/lib/engine/tenancy/webhooks/event-types';
import { defineOperation } from '@/lib/platform/operations/define';
import { id } from '@/lib/platform/operations/fields';
import { pageOf } from '@/lib/platform/operations/paging';
import {
  deliveryFilter,
  deliveryView,
  listDeliveries,
  openDelivery,
  readDelivery,
  resend,
  resendFailed,
  sendTest,
} from './deliveries';
import {
  addEndpoint,
  changeEndpoint,
  endpointFilter,
  endpointSettings,
  endpointView,
  endpointWithSecret,
  listEndpoints,
  readEndpoint,
  removeEndpoint,
  replaceSecret,
  secretReplacement,
} from './endpoints';

const byId = z.object({ id });
const settings = endpointSettings.extend({ events: z.array(z.enum(storeEventTypes)).min(1, 'noEvents').max(100) });
/** An endpoint that a leaked key had added or redirected would go on receiving after the key was revoked. */
const closedToKeys = { openToKeys: false } as const;

export const listWebhooks = defineOperation({
  name: 'listWebhooks',
  summary: "List the store's webhook endpoints",
  route: 'GET /admin/webhooks',
  access: { panel: 'webhooks', right: 'read' },
  input: endpointFilter,
  output: pageOf(endpointView),
  run: listEndpoints,
});

export const getWebhook = defineOperation({
  name: 'getWebhook',
  summary: "Read one of the store's webhook endpoints",
  route: 'GET /admin/webhooks/{id}',
  access: { panel: 'webhooks', right: 'read' },
  input: byId,
  output: endpointView,
  run: readEndpoint,
});

export const createWebhook = defineOperation({
  name: 'createWebhook',
  summary: "Add an endpoint for the store's events. Its secret is in this answer alone.",
  route: 'POST /admin/webhooks',
  status: 201,
  access: { panel: 'webhooks', right: 'insert' },
  ...closedToKeys,
  input: settings,
  output: endpointWithSecret,
  run: addEndpoint,
});

export const updateWebhook = defineOperation({
  name: 'updateWebhook',
  summary: "Change one of the store's endpoints, and try now what waits for it",
  route: 'PATCH /admin/webhooks/{id}',
  access: { panel: 'webhooks', right: 'edit' },
  ...closedToKeys,
  input: settings.partial().extend({ id }),
  output: endpointView,
  before: readEndpoint,
  run: changeEndpoint,
});

export const replaceWebhookSecret = defineOperation({
  name: 'replaceWebhookSecret',
  summary: "Give one of the store's endpoints a new secret, which is in this answer alone",
  route: 'POST /admin/webhooks/{id}/secret',
  access: { panel: 'webhooks', right: 'edit' },
  ...closedToKeys,
  input: secretReplacement,
  output: endpointWithSecret,
  run: replaceSecret,
});

export const deleteWebhook = defineOperation({
  name: 'deleteWebhook',
  summary: "Delete one of the store's endpoints, with its deliveries",
  route: 'DELETE /admin/webhooks/{id}',
  access: { panel: 'webhooks', right: 'delete' },
  input: byId,
  output: z.object({}),
  before: readEndpoint,
  run: removeEndpoint,
});

export const testWebhook = defineOperation({
  name: 'testWebhook',
  summary: "Queue a test event for one of the store's endpoints",
  route: 'POST /admin/webhooks/{id}/tests',
  status: 201,
  access: { panel: 'webhooks', right: 'edit' },
  rateLimited: true,
  input: byId,
  output: deliveryView,
  run: sendTest,
});

export const resendFailedWebhooks = defineOperation({
  name: 'resendFailedWebhooks',
  summary: "Queue again the deliveries that were given up for one of the store's endpoints",
  route: 'POST /admin/webhooks/{id}/resend',
  access: { panel: 'webhooks', right: 'edit' },
  input: byId,
  output: z.object({ count: z.int() }),
  run: resendFailed,
});

export const listWebhookDeliveries = defineOperation({
  name: 'listWebhookDeliveries',
  summary: "List the store's deliveries, newest first, of the events whose data the caller may read",
  route: 'GET /admin/webhook-deliveries',
  access: { panel: 'webhooks', right: 'read' },
  input: deliveryFilter,
  output: pageOf(deliveryView),
  run: listDeliveries,
});

export const getWebhookDelivery = defineOperation({
  name: 'getWebhookDelivery',
  summary: "Read one of the store's deliveries, with its payload",
  route: 'GET /admin/webhook-deliveries/{id}',
  access: { panel: 'webhooks', right: 'read' },
  input: byId,
  output: openDelivery,
  run: readDelivery,
});

export const resendWebhookDelivery = defineOperation({
  name: 'resendWebhookDelivery',
  summary: "Queue one of the store's deliveries again, with the same id and payload",
  route: 'POST /admin/webhook-deliveries/{id}/resend',
  access: { panel: 'webhooks', right: 'edit' },
  input: byId,
  output: deliveryView,
  run: resend,
});
