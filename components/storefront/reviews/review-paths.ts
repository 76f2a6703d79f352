export const REVIEWS_ANCHOR = 'reviews';

export const reviewsPath = (slug: string): string => `/reviews/${encodeURIComponent(slug)}`;
export const reviewFormPath = (slug: string): string => `/account/reviews/${encodeURIComponent(slug)}`;
