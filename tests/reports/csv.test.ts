import { expect, test } from 'vitest';
import { registeredReports } from '@/lib/engine/reports/define-report';
import { recordMissedSearch } from '@/lib/engine/reports/missed-searches';
import { addPromotion } from '../promotions/support';
import { addProduct, anAddress, lineOf } from '../support/client';
import { openStore } from '../support/mall';
import { addRate } from '../support/selling';
import { buyAt, readCsv, runAt } from './reporting';

test('a name that starts with = stays text in every CSV, and a negative amount stays a number', async () => {
  const store = await openStore();
  const { admin } = store;
  const now = Date.now();
  await addRate(admin, { country: 'US', rate: '10', name: '=levy' });
  await admin.patch('/admin/order-statuses/placed', { name: '=status' });
  const product = await addProduct(store, { name: '=product', variants: [{ sku: '=sku', price: 1000, stock: 1 }] });
  const promotion = await addPromotion(store, { name: '=promotion', coupons: [{ code: '=code' }] });
  const { number, lines } = await buyAt(store, now - 3 * 86_400_000, [lineOf(product)], {
    change: { coupons: ['=code'], shippingAddress: { ...anAddress, firstName: '=buyer' } },
  });
  await admin.post(`/admin/orders/${number}/returns`, {
    lines: [{ lineId: lines[0].id, quantity: 1 }],
    ...{ status: 'received', restock: false },
  });
  await runAt(store, now, recordMissedSearch, { q: '=search' });

  const paths = {
    ...Object.fromEntries(registeredReports().map(({ code }) => [code, `/admin/reports/${code}/csv`])),
    books: '/admin/document-export',
    codes: `/admin/promotions/${promotion.id}/coupons.csv`,
  };
  const formulas = {};
  for (const [name, path] of Object.entries(paths))
    formulas[name] = [...new Set((await readCsv(admin, path)).flat().filter((cell) => cell.includes('=')))];

  expect(formulas).toEqual({
    sales: [],
    statuses: ["'=status"],
    products: ["'=product"],
    customers: ["'=buyer Shopper"],
    tax: ["'=levy 10%"],
    promotions: ["'=promotion"],
    coupons: ["'=CODE", "'=promotion"],
    returns: ["'=product"],
    'low-stock': ["'=product", "'=sku"],
    searches: ["'=search"],
    books: ["'=buyer Shopper", "'=levy 10%"],
    codes: ["'=CODE", "'=promotion"],
  });
  const [, credited] = await readCsv(admin, '/admin/reports/tax/csv?period=today&compare=false');
  expect(credited).toEqual(["'=levy 10%", '-9.00', '-0.90', '-9.90']);
});
