export { setBundleParts } from './save-bundle';
export { listShopBundles } from './shop-bundles';
export { getBundle, proposeBundlePrice } from './staff-bundles';
