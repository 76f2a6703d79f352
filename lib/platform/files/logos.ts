import sharp from 'sharp';
import { loadImage } from './images';
import { loadFile, saveFile } from './storage';

export const LOGO_FILE = 'logo.png';

export const logoUrl = (key: string): string => `/media/${key}/${LOGO_FILE}`;

/** A picture as a small PNG, since neither a PDF nor every mail program takes WebP. It is made once, and kept. */
export async function loadLogo(key: string): Promise<Buffer<ArrayBuffer> | null> {
  const file = `images/${key.slice(0, 2)}/${key}-${LOGO_FILE}`;
  const kept = await loadFile(file);
  if (kept) return kept;
  const picture = await loadImage(key, 1600);
  if (!picture) return null;
  const png = await sharp(picture).resize({ width: 600, height: 120, fit: 'inside' }).png().toBuffer();
  await saveFile(file, png);
  return Buffer.from(png);
}
