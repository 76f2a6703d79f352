import { orderPath } from '@/components/storefront/addresses';
import { checkOrderPayment } from '@/lib/engine/orders/payments/pay-order';
import { pathInLanguage } from '@/lib/platform/i18n/language-paths';
import { asShopper, currentStore } from '@/lib/web/call';
import { toProblem } from '@/lib/web/to-problem';

/** Where a gateway sends the shopper back to. That proves nothing, so the gateway is asked before the order is shown. */
export async function GET(request: Request, { params }: { params: Promise<{ key: string }> }): Promise<Response> {
  const { key } = await params;
  // If it cannot be asked now, its notification or the follow-up job settles the payment.
  await asShopper(checkOrderPayment, { key }).catch(toProblem);
  const store = await currentStore().catch(() => null);
  const language = new URL(request.url).searchParams.get('language') ?? '';
  const path = orderPath(key, { placed: 'now' });
  return new Response(null, {
    status: 303,
    headers: { Location: store ? pathInLanguage(store, language, path) : path, 'Cache-Control': 'no-store' },
  });
}
