export { runHook } from './hooks/run-hook';
export * from './panels/manage-panels';
export { getPanelKeys, listOfferedPanels, openCustomPanel } from './panels/open-panel';
export * from './webhooks/mall-webhooks';
export { prepareMallWebhooks, prepareWebhooks } from './webhooks/prepare';
export { sendWebhooks } from './webhooks/send';
export * from './webhooks/store-webhooks';
