export { clearExpired } from './clear-expired';
export { createStore } from './create-store';
export { getJob } from './get-job';
export { listOpenStores, listStores } from './list-stores';
