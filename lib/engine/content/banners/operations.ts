export { getBanner, listBanners } from './read-banners';
export { createBanner, deleteBanner, updateBanner } from './save-banner';
export { getMyBanners } from './shop-banners';
