import { itemCount } from '@/components/storefront/cart/lines';
import { currentCart } from '@/lib/web/shopper-cart';
import { toProblem } from '@/lib/web/to-problem';

/** What a cached page cannot hold, because it differs from one visitor to the next. */
export async function GET(): Promise<Response> {
  const headers = { 'Cache-Control': 'private, no-store' };
  try {
    return Response.json({ cartCount: itemCount((await currentCart())?.lines ?? []) }, { headers });
  } catch (error) {
    const { code, status } = toProblem(error);
    return Response.json({ code }, { status, headers });
  }
}
