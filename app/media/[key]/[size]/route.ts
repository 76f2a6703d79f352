import { IMAGE_KEY, IMAGE_WIDTHS } from '@/lib/platform/files/image-urls';
import { loadImage } from '@/lib/platform/files/images';

type Context = { params: Promise<{ key: string; size: string }> };

export async function GET(_request: Request, { params }: Context): Promise<Response> {
  const { key, size } = await params;
  const width = IMAGE_WIDTHS.find((known) => size === `${known}.webp`);
  const picture = width && IMAGE_KEY.test(key) ? await loadImage(key, width) : null;
  if (!picture) return new Response(null, { status: 404 });
  return new Response(picture, {
    headers: { 'Content-Type': 'image/webp', 'Cache-Control': 'public, max-age=31536000, immutable' },
  });
}
