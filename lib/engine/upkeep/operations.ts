export { discardJob, listFailedJobs, retryJob } from './system/failed-jobs';
export { getSystem, refreshCaches } from './system/state';
