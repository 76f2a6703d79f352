import { answer } from '@/lib/web/api/answer';
import { browserApi } from '@/lib/web/api/browser-mount';
import { localPath } from '@/lib/web/request';

type Context = { params: Promise<{ key: string }> };

/** A shopper who is refused lands on the order's page, which says why, and not on a page of JSON. */
export async function GET(request: Request, { params }: Context): Promise<Response> {
  const response = await answer(request, browserApi);
  if (response.ok) return response;
  const orderPage = `/orders/${encodeURIComponent((await params).key)}`;
  const back = localPath(new URL(request.url).searchParams.get('back'), orderPage);
  const location = `${back}?download=${response.status >= 500 ? 'unavailable' : 'refused'}#downloads`;
  return new Response(null, { status: 303, headers: { Location: location, 'Cache-Control': 'no-store' } });
}
