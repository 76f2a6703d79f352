export const productSorts = ['newest', 'name', 'price-asc', 'price-desc'] as const;
export type ProductSort = (typeof productSorts)[number];
