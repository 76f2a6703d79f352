import { createHash } from 'node:crypto';
import sharp from 'sharp';
import { z } from 'zod';
import { invalidField, Problem } from '@/lib/platform/operations/problem';
import { IMAGE_KEY, type ImageWidth } from './image-urls';
import { hasFile, loadFile, saveFile } from './storage';

const LARGEST: ImageWidth = 1600;
const MAX_MEGAPIXELS = 50;
const WEBP = { quality: 86, effort: 2 };

export const imageKey = z.string().regex(IMAGE_KEY, 'unknownImage').describe('From POST /admin/images');

const fileOf = (key: string, width: ImageWidth): string => `images/${key.slice(0, 2)}/${key}-${width}.webp`;

/** A smaller size or a logo, which is made from the largest when it is missing. */
export const isRemadeImage = (file: string): boolean =>
  /^images\/\w\w\/\w{32}-/.test(file) && !file.endsWith(`-${LARGEST}.webp`);

/**
 * Keeps only the pixels, as WebP: an SVG's scripts and a photo's location do not survive. The key is the content's
 * hash, so a picture's address can be cached for ever and stores that copy a product need not copy its files.
 */
export async function saveImage(upload: Uint8Array): Promise<string> {
  const picture = await sharp(upload, { limitInputPixels: MAX_MEGAPIXELS * 1_000_000, autoOrient: true })
    .timeout({ seconds: 20 })
    .resize({ width: LARGEST, height: LARGEST * 2, fit: 'inside', withoutEnlargement: true })
    .webp(WEBP)
    .toBuffer()
    .catch(() => {
      throw new Problem('invalid_image', { field: 'file', values: { megapixels: MAX_MEGAPIXELS } });
    });
  const key = createHash('sha256').update(picture).digest('hex').slice(0, 32);
  await saveFile(fileOf(key, LARGEST), picture);
  return key;
}

export async function holdsImage(key: string): Promise<boolean> {
  return IMAGE_KEY.test(key) && (await hasFile(fileOf(key, LARGEST)));
}

export async function requireUploaded(key: string | null | undefined, field: string): Promise<void> {
  if (key && !(await holdsImage(key))) throw invalidField(field, 'unknownImage');
}

/** Smaller sizes are made when first asked for, and kept. */
export async function loadImage(key: string, width: ImageWidth): Promise<Buffer<ArrayBuffer> | null> {
  const kept = await loadFile(fileOf(key, width));
  if (kept) return kept;
  const largest = await loadFile(fileOf(key, LARGEST));
  if (!largest) return null;
  const resized = await sharp(largest).resize({ width, withoutEnlargement: true }).webp(WEBP).toBuffer();
  await saveFile(fileOf(key, width), resized);
  return Buffer.from(resized);
}
