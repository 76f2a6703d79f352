export const IMAGE_WIDTHS = [160, 400, 800, 1200, 1600] as const;
export const IMAGE_KEY = /^[0-9a-f]{32}$/;
export const MAX_IMAGE_MEGABYTES = 15;

export type ImageWidth = (typeof IMAGE_WIDTHS)[number];

export function imageUrl(key: string, width: ImageWidth = 1600): string {
  return `/media/${key}/${width}.webp`;
}

export function imageSrcSet(key: string): string {
  return IMAGE_WIDTHS.map((width) => `${imageUrl(key, width)} ${width}w`).join(', ');
}
