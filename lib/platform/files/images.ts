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

const keyOf = (picture: Uint8Array): string => createHash('sha256').update(picture).digest('hex').slice(0, 32);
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
  await restoreImage(picture);
  return keyOf(picture);
}

/** For what `isImageOfKey` has passed. Encoding it again would blur it, and give it another key. */
export const restoreImage = (picture: Uint8Array): Promise<void> => saveFile(fileOf(keyOf(picture), LARGEST), picture);

/** A WebP file is chunks, each with a name and a length. Those of these names hold pixels, and nothing else. */
function holdsOnlyPixels(picture: Buffer): boolean {
  const names: string[] = [];
  let at = 12;
  while (at + 8 <= picture.length && names.length < 3) {
    names.push(picture.toString('latin1', at, at + 4));
    at += 8 + 2 * Math.ceil(picture.readUInt32LE(at + 4) / 2);
  }
  return at === picture.length && /^(VP8X)?(ALPH)?VP8[ L]$/.test(names.join(''));
}

/** Whether this is what `saveImage` could have kept under the key. It is decoded to the last pixel. */
export async function isImageOfKey(picture: Buffer, key: string): Promise<boolean> {
  if (keyOf(picture) !== key || picture.toString('latin1', 8, 12) !== 'WEBP' || !holdsOnlyPixels(picture)) return false;
  const decoding = sharp(picture, { limitInputPixels: LARGEST * LARGEST * 2 }).timeout({ seconds: 20 });
  return decoding
    .raw()
    .toBuffer()
    .then(
      () => true,
      () => false,
    );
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
