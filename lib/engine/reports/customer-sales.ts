import { sql } from 'drizzle-orm';
import { z } from 'zod';
import { ownSales } from '@/lib/engine/orders/own-currency';
import { onlyRow } from '@/lib/platform/db/columns';
import { defineOperation } from '@/lib/platform/operations/define';
import { id } from '@/lib/platform/operations/fields';

export const getCustomerSales = defineOperation({
  name: 'getCustomerSales',
  summary: "Read what a customer has bought in this store, less what was credited, in the store's own currency",
  route: 'GET /admin/customer-sales',
  access: { panel: 'orders', right: 'read' },
  input: z.object({ customerId: id }),
  output: z.object({ orders: z.int(), sales: z.int() }),
  async run({ db }, { customerId }) {
    const { orders, sales } = onlyRow(
      await db.execute<{ orders: string; sales: string }>(sql`
        select count(*) as orders, coalesce(sum(${ownSales}), 0) as sales from orders
        where customer_id = ${customerId} and confirmed_at is not null and stage <> 'cancelled'`),
    );
    return { orders: Number(orders), sales: Number(sales) };
  },
});
