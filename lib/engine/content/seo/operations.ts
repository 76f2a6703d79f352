export { getAnalytics, setAnalyticsScript, setMeasurementId } from './analytics';
export { getFeedBatch } from './feed';
export { getPresentSlug } from './former-slugs';
export { getSitemap } from './sitemap';
export { getSeoTemplates, updateSeoTemplates } from './templates';
