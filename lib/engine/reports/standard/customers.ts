import { sql } from 'drizzle-orm';
import { getCustomer, listCustomers } from '@/lib/engine/customers/manage-customers';
import { isSale } from '@/lib/engine/marketing/sales/order-products';
import { ownSales } from '@/lib/engine/orders/own-currency';
import { orders } from '@/lib/engine/orders/schema';
import { listOrders } from '@/lib/engine/orders/staff-orders';
import { defineReport } from '@/lib/engine/reports/define-report';
import { named } from './parts';

const billedName = sql`concat_ws(' ', billing_address ->> 'firstName', billing_address ->> 'lastName')`;

export const customersReport = defineReport({
  ...named('customers'),
  timing: 'period',
  needs: [listCustomers, listOrders],
  columns: {
    customer: { label: 'admin.orders.customer', type: 'text' },
    email: { label: 'admin.fields.email', type: 'text', rank: 'secondary' },
    orders: { label: 'admin.reports.columns.orders', type: 'count' },
    average: { label: 'admin.reports.columns.average', type: 'money', ratio: ['net', 'orders'], rank: 'secondary' },
    net: { label: 'admin.reports.columns.net', type: 'money' },
  },
  figures: ['net', 'orders', 'average'],
  link: { opens: getCustomer, href: ({ account }) => (account ? `/admin/customers/${account}/edit` : null) },
  rows: ({ during }) => sql`
    select coalesce(account::text, guest) as key, account, orders, net, coalesce(customers.email, guest) as email,
      coalesce(customers.first_name || ' ' || customers.last_name, billed) as customer
    from (
      select customer_id as account, case when customer_id is null then email end as guest,
        max(${billedName}) as billed, count(*) as orders, sum(${ownSales}) as net
      from orders where ${isSale} and ${during(orders.createdAt)} group by 1, 2) as buyers
    left join customers on customers.id = account`,
});
