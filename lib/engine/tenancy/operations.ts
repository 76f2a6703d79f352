export { getCountry } from './countries';
export { getSettings, getStore, updateSettings } from './settings';
