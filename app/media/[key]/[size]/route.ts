import { IMAGE_KEY, IMAGE_WIDTHS } from '@/lib/platform/files/image-urls';
import { loadImage } from '@/lib/platform/files/images';
import { LOGO_FILE, loadLogo } from '@/lib/platform/files/logos';

type Context = { params: Promise<{ key: string; size: string }> };

function loadAs(key: string, size: string): ReturnType<typeof loadImage> | null {
  if (size === LOGO_FILE) return loadLogo(key);
  const width = IMAGE_WIDTHS.find((known) => size === `${known}.webp`);
  return width ? loadImage(key, width) : null;
}

export async function GET(_request: Request, { params }: Context): Promise<Response> {
  const { key, size } = await params;
  const picture = IMAGE_KEY.test(key) ? await loadAs(key, size) : null;
  if (!picture) return new Response(null, { status: 404 });
  const type = size === LOGO_FILE ? 'image/png' : 'image/webp';
  return new Response(picture, {
    headers: { 'Content-Type': type, 'Cache-Control': 'public, max-age=31536000, immutable' },
  });
}
