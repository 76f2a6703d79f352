export { browseProducts } from './browsing/browse-products';
export { getListSettings, updateListSettings } from './browsing/list-settings';
export { getProduct, listProducts } from './shop-products';
export * from './text/operations';
