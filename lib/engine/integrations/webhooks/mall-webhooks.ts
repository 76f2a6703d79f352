import { z } from 'zod';
import { mallEventTypes } from '@/lib/engine/tenancy/webhooks/event-types';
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
const settings = endpointSettings.extend({ events: z.array(z.enum(mallEventTypes)).min(1, 'noEvents').max(100) });
const superUsers = { scope: 'mall', access: 'super-user' } as const;

export const listMallWebhooks = defineOperation({
  name: 'listMallWebhooks',
  summary: "List the mall's webhook endpoints",
  route: 'GET /admin/mall/webhooks',
  ...superUsers,
  input: endpointFilter,
  output: pageOf(endpointView),
  run: listEndpoints,
});

export const getMallWebhook = defineOperation({
  name: 'getMallWebhook',
  summary: "Read one of the mall's webhook endpoints",
  route: 'GET /admin/mall/webhooks/{id}',
  ...superUsers,
  input: byId,
  output: endpointView,
  run: readEndpoint,
});

export const createMallWebhook = defineOperation({
  name: 'createMallWebhook',
  summary: "Add an endpoint for the mall's events. Its secret is in this answer alone.",
  route: 'POST /admin/mall/webhooks',
  status: 201,
  ...superUsers,
  input: settings,
  output: endpointWithSecret,
  run: addEndpoint,
});

export const updateMallWebhook = defineOperation({
  name: 'updateMallWebhook',
  summary: "Change one of the mall's endpoints, and try now what waits for it",
  route: 'PATCH /admin/mall/webhooks/{id}',
  ...superUsers,
  input: settings.partial().extend({ id }),
  output: endpointView,
  before: readEndpoint,
  run: changeEndpoint,
});

export const replaceMallWebhookSecret = defineOperation({
  name: 'replaceMallWebhookSecret',
  summary: "Give one of the mall's endpoints a new secret, which is in this answer alone",
  route: 'POST /admin/mall/webhooks/{id}/secret',
  ...superUsers,
  input: secretReplacement,
  output: endpointWithSecret,
  run: replaceSecret,
});

export const deleteMallWebhook = defineOperation({
  name: 'deleteMallWebhook',
  summary: "Delete one of the mall's endpoints, with its deliveries",
  route: 'DELETE /admin/mall/webhooks/{id}',
  ...superUsers,
  input: byId,
  output: z.object({}),
  before: readEndpoint,
  run: removeEndpoint,
});

export const testMallWebhook = defineOperation({
  name: 'testMallWebhook',
  summary: "Queue a test event for one of the mall's endpoints",
  route: 'POST /admin/mall/webhooks/{id}/tests',
  status: 201,
  ...superUsers,
  input: byId,
  output: deliveryView,
  run: sendTest,
});

export const resendFailedMallWebhooks = defineOperation({
  name: 'resendFailedMallWebhooks',
  summary: "Queue again the deliveries that were given up for one of the mall's endpoints",
  route: 'POST /admin/mall/webhooks/{id}/resend',
  ...superUsers,
  input: byId,
  output: z.object({ count: z.int() }),
  run: resendFailed,
});

export const listMallWebhookDeliveries = defineOperation({
  name: 'listMallWebhookDeliveries',
  summary: "List the mall's deliveries, newest first",
  route: 'GET /admin/mall/webhook-deliveries',
  ...superUsers,
  input: deliveryFilter,
  output: pageOf(deliveryView),
  run: listDeliveries,
});

export const getMallWebhookDelivery = defineOperation({
  name: 'getMallWebhookDelivery',
  summary: "Read one of the mall's deliveries, with its payload",
  route: 'GET /admin/mall/webhook-deliveries/{id}',
  ...superUsers,
  input: byId,
  output: openDelivery,
  run: readDelivery,
});

export const resendMallWebhookDelivery = defineOperation({
  name: 'resendMallWebhookDelivery',
  summary: "Queue one of the mall's deliveries again, with the same id and payload",
  route: 'POST /admin/mall/webhook-deliveries/{id}/resend',
  ...superUsers,
  input: byId,
  output: deliveryView,
  run: resend,
});
