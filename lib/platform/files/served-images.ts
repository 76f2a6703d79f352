import { LRUCache } from 'lru-cache';
import sharp from 'sharp';
import { processWide } from '@/lib/platform/process-wide';
import { IMAGE_KEY, IMAGE_WIDTHS } from './image-urls';
import { loadImage } from './images';
import { LOGO_FILE, loadLogo } from './logos';

const MAX_BYTES = 16 * 1024 * 1024;

type Picture = Buffer<ArrayBuffer>;
interface Shape {
  width: number;
  height: number;
}

function loadAs(key: string, file: string): Promise<Picture | null> | null {
  if (file === LOGO_FILE) return loadLogo(key);
  const width = IMAGE_WIDTHS.find((known) => file === `${known}.webp`);
  return width ? loadImage(key, width) : null;
}

// A key is its content's hash, so nothing here is ever stale. Those who ask together share one read, or one resizing.
const { pictures, shapes } = processWide('servedImages', () => ({
  pictures: new LRUCache<string, Picture, { key: string; file: string }>({
    maxSize: MAX_BYTES,
    sizeCalculation: (picture) => picture.length + 1,
    ignoreFetchAbort: true,
    fetchMethod: async (_name, _stale, { context }) => (await loadAs(context.key, context.file)) ?? undefined,
  }),
  shapes: new LRUCache<string, Shape>({ max: 10_000 }),
}));

/** `file` is the end of its address, such as `400.webp`. */
export async function servedImage(key: string, file: string): Promise<Picture | undefined> {
  return IMAGE_KEY.test(key) ? pictures.fetch(`${key}/${file}`, { context: { key, file } }) : undefined;
}

/** For a picture that no frame gives a size, so that the browser can keep its room. */
export async function imageShape(key: string): Promise<Shape | undefined> {
  if (!shapes.has(key)) {
    const picture = await servedImage(key, '800.webp');
    if (!picture) return undefined;
    const { width, height } = await sharp(picture).metadata();
    shapes.set(key, { width, height });
  }
  return shapes.get(key);
}
