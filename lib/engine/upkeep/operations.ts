export * from './schedules/mall-schedules';
export * from './schedules/store-schedules';
export { discardJob, listFailedJobs, retryJob } from './system/failed-jobs';
export { getSystem, refreshCaches } from './system/state';
