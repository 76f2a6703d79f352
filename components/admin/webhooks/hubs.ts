import type { Tab } from '@/components/admin/tabs';
import * as mall from '@/lib/engine/integrations/webhooks/mall-webhooks';
import * as store from '@/lib/engine/integrations/webhooks/store-webhooks';
import { type EventType, mallEventTypes, storeEventTypes } from '@/lib/engine/tenancy/webhooks/event-types';

/** The operations behind a store's webhooks and the mall's, by the name of their panel. */
export const hubs = {
  webhooks: {
    log: 'webhook-deliveries',
    types: storeEventTypes as readonly EventType[],
    list: store.listWebhooks,
    get: store.getWebhook,
    create: store.createWebhook,
    update: store.updateWebhook,
    replaceSecret: store.replaceWebhookSecret,
    remove: store.deleteWebhook,
    test: store.testWebhook,
    resendFailed: store.resendFailedWebhooks,
    listDeliveries: store.listWebhookDeliveries,
    getDelivery: store.getWebhookDelivery,
    resend: store.resendWebhookDelivery,
  },
  'mall-webhooks': {
    log: 'mall-webhook-deliveries',
    types: mallEventTypes as readonly EventType[],
    list: mall.listMallWebhooks,
    get: mall.getMallWebhook,
    create: mall.createMallWebhook,
    update: mall.updateMallWebhook,
    replaceSecret: mall.replaceMallWebhookSecret,
    remove: mall.deleteMallWebhook,
    test: mall.testMallWebhook,
    resendFailed: mall.resendFailedMallWebhooks,
    listDeliveries: mall.listMallWebhookDeliveries,
    getDelivery: mall.getMallWebhookDelivery,
    resend: mall.resendMallWebhookDelivery,
  },
} as const;

export type Hub = keyof typeof hubs;

export const webhookTabs = (hub: Hub): Tab[] => [
  { name: hub, operation: hubs[hub].list },
  { name: hubs[hub].log, operation: hubs[hub].listDeliveries },
];
