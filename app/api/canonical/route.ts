import { currentStore } from '@/lib/web/call';
import { orNull } from '@/lib/web/pages';
import { localPath } from '@/lib/web/request';
import { ASKED_PATH_HEADER } from '@/lib/web/routing';

/**
 * Middleware hands its canonical redirects to this route. Made there, one to `localhost` would lose its origin, which
 * Next.js takes for its own, and loop.
 */
export async function GET(request: Request): Promise<Response> {
  const store = await orNull(currentStore());
  if (!store) return new Response(null, { status: 404 });
  // A browser would keep a permanent redirect for good, and the canonical hostname can change.
  const headers = {
    Location: store.url + localPath(request.headers.get(ASKED_PATH_HEADER), '/'),
    'Cache-Control': 'no-store',
  };
  return new Response(null, { status: 308, headers });
}

export { GET as POST };
