import { currentBanners } from '@/components/storefront/banners/current-banners';
import { itemCount } from '@/components/storefront/cart/lines';
import type { Visitor } from '@/components/storefront/frame/visitor';
import { currentActor, currentTranslator } from '@/lib/web/call';
import { currentCart } from '@/lib/web/shopper-cart';
import { toProblem } from '@/lib/web/to-problem';

/** What a cached page cannot hold, because it differs from one visitor to the next. */
export async function GET(): Promise<Response> {
  const headers = { 'Cache-Control': 'private, no-store' };
  try {
    const [cart, actor, t] = await Promise.all([currentCart(), currentActor('customer'), currentTranslator()]);
    const visitor: Visitor = { banners: await currentBanners(cart?.id), cartCount: itemCount(cart?.lines ?? []) };
    if (actor.kind === 'customer' && actor.assistant) {
      visitor.assistance = t('storefront.assisted.banner', { customer: actor.email, staff: actor.assistant });
    }
    return Response.json(visitor, { headers });
  } catch (error) {
    const { code, status } = toProblem(error);
    return Response.json({ code }, { status, headers });
  }
}
