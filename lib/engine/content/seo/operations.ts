export { getAnalytics, setAnalyticsScript, setMeasurementId } from './analytics';
export { getFeedBatch } from './feed';
export { getPresentSlug } from './former-slugs';
export { getSlugOfOldId } from './old-ids';
export { getSitemap } from './sitemap';
export { getSeoTemplates, updateSeoTemplates } from './templates';
