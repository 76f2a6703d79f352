import { z } from 'zod';
import type { PaymentReport } from '@/lib/engine/pricing/gateway';
import { definePaymentModule } from '@/lib/engine/pricing/modules';

/** Its page stands in for a gateway's card form, and makes the token `approve` or `decline`. */
export const testGateway = definePaymentModule({
  code: 'test-gateway',
  title: (t) => t('modules.test-gateway.title'),
  summary: (t) => t('modules.test-gateway.summary'),
  description: (t) => t('modules.test-gateway.description'),
  settings: z.object({}),
  isTest: true,
  gateway: {
    canMove: () => true,
    start: ({ exchange }, { amount, currency, orderUrl }, token) =>
      exchange('Test payment', { amount, currency }, async (): Promise<PaymentReport> => {
        if (!token) return { status: 'open', redirectUrl: `${orderUrl}/test-gateway`, isTest: true };
        return { status: token === 'approve' ? 'paid' : 'declined', received: { amount, currency }, isTest: true };
      }),
    check: async () => ({ status: 'open' }),
    refund: ({ exchange }, _charge, { amount }) =>
      exchange('Test refund', { amount }, async () => ({ status: 'done' })),
  },
});
