export const productPath = (slug: string): string => `/products/${encodeURIComponent(slug)}`;
export const categoryPath = (slug: string): string => `/categories/${encodeURIComponent(slug)}`;
