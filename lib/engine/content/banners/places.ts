/** Above the header of every page; on the home page; above a list of products; on a product's page; in the cart. */
export const bannerPlaces = ['top', 'home', 'list', 'product', 'cart'] as const;
export type BannerPlace = (typeof bannerPlaces)[number];

export const bannerLimits = { title: 120, body: 300, priority: 999 };
