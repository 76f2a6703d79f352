import { LOGO_FILE } from '@/lib/platform/files/logos';
import { servedImage } from '@/lib/platform/files/served-images';

type Context = { params: Promise<{ key: string; size: string }> };

export async function GET(_request: Request, { params }: Context): Promise<Response> {
  const { key, size } = await params;
  const picture = await servedImage(key, size);
  if (!picture) return new Response(null, { status: 404 });
  const type = size === LOGO_FILE ? 'image/png' : 'image/webp';
  return new Response(picture, {
    headers: { 'Content-Type': type, 'Cache-Control': 'public, max-age=31536000, immutable' },
  });
}
