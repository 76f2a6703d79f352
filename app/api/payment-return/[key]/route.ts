import { orderPath } from '@/components/storefront/addresses';
import { checkOrderPayment } from '@/lib/engine/orders/payments/pay-order';
import { asShopper } from '@/lib/web/call';
import { toProblem } from '@/lib/web/to-problem';

/** Where a gateway sends the shopper back to. That proves nothing, so the gateway is asked before the order is shown. */
export async function GET(_request: Request, { params }: { params: Promise<{ key: string }> }): Promise<Response> {
  const { key } = await params;
  // If it cannot be asked now, its notification or the follow-up job settles the payment.
  await asShopper(checkOrderPayment, { key }).catch(toProblem);
  return new Response(null, {
    status: 303,
    headers: { Location: orderPath(key, { placed: 'now' }), 'Cache-Control': 'no-store' },
  });
}
