import { and, lt, sql } from 'drizzle-orm';
import { z } from 'zod';
import { gatewayExchanges } from '@/lib/engine/orders/payments/schema';
import { setting } from '@/lib/engine/pricing/setting-fields';
import { defineJob } from '@/lib/engine/upkeep/schedules/define-job';
import { deleteRows } from './delete-rows';
import { daysBefore, LONGEST_DAYS, wordsOf } from './standard-job';

const isOfUnsettledOrder = sql`exists (select from orders
  where orders.id = gateway_exchanges.order_id and (attention is not null or follow_up_at is not null))`;

export const oldGatewayHistory = defineJob({
  code: 'old-gateway-history',
  ...wordsOf('oldGatewayHistory'),
  cron: '15 4 * * *',
  needs: { panel: 'payments', right: 'edit' },
  settings: z.object({ gatewayDays: setting.within(90, LONGEST_DAYS, 730) }),
  async run(context, { gatewayDays }) {
    const isOld = and(
      lt(gatewayExchanges.createdAt, daysBefore(context.now, gatewayDays)),
      sql`not ${isOfUnsettledOrder}`,
    );
    await context.log('jobLog.exchanges', { count: await deleteRows(context, gatewayExchanges, isOld) });
  },
});
