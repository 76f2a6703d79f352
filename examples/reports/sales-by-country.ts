import { defineReport, isSale, operations, ownSales, sql } from 'galleria-mall';

export const salesByCountry = defineReport({
  code: 'sales-by-country',
  title: { en: 'Sales by country', de: 'Umsatz nach Land', es: 'Ventas por país' },
  summary: { en: 'Where buyers live.' },
  note: { en: 'Sales less credit notes, by the billing address.' },
  timing: 'period',
  needs: [operations.listOrders],
  columns: {
    country: {
      label: { en: 'Country', de: 'Land', es: 'País' },
      type: 'text',
      say: ({ key }, { language }) => new Intl.DisplayNames(language, { type: 'region' }).of(String(key)) ?? '',
    },
    orders: { label: { en: 'Orders', de: 'Bestellungen', es: 'Pedidos' }, type: 'count' },
    sales: { label: { en: 'Sales', de: 'Umsatz', es: 'Ventas' }, type: 'money' },
  },
  figures: ['sales', 'orders'],
  // The query names no store: PostgreSQL shows it only the reader's own.
  rows: ({ during }) => sql`
    select billing_address ->> 'country' as key, billing_address ->> 'country' as country,
      count(*) as orders, sum(${ownSales}) as sales
    from orders where ${isSale} and ${during(sql`orders.created_at`)} group by 1`,
});
