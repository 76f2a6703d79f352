export { getCountry } from './countries';
export { addLanguage, getLanguages, removeLanguage, setOwnLanguage } from './languages';
export { getAllowedOrigins, setAllowedOrigins } from './origins/allowed-origins';
export { listMallRewordings, resetMallString, rewordMallString } from './rewordings/mall-rewordings';
export { listRewordings, resetString, rewordString } from './rewordings/store-rewordings';
export { getSettings, getStore, updateSettings } from './settings';
