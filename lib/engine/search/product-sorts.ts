/** These compare products of different stores too. */
export const productSorts = ['newest', 'name', 'price-asc', 'price-desc'] as const;
export type ProductSort = (typeof productSorts)[number];

export const shopSorts = [...productSorts, 'best-selling', 'rating'] as const;
export type ShopSort = (typeof shopSorts)[number];

export const shopSortNamed = (name: unknown): ShopSort | undefined => shopSorts.find((sort) => sort === name);
