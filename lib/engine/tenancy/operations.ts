export { getSettings, getStore, updateSettings } from './settings';
