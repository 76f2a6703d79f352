export const MANUFACTURERS_PATH = '/manufacturers';

export const manufacturerPath = (slug: string): string => `${MANUFACTURERS_PATH}/${encodeURIComponent(slug)}`;
