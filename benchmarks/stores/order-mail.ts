import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { stockStore } from '../support/catalogue';
import { check, type Site } from '../support/http';
import { medianBy } from '../support/load';
import { sayHeadings, sayRow } from '../support/output';
import { untilQuiet } from '../support/quiet';
import { finishJob, inTemporaryMall, type RunningMall } from '../support/running-mall';
import { type MailSink, openMailSink } from './mail-sink';

const ORDERS = 10;
const MOST_ORDERS = 500;
const READERS = 2000;
const MAIL_WITHIN_MS = 120_000;
const POLL_MS = 20;
const ADDRESS = { firstName: 'A', lastName: 'Guest', street: '1 Weg', city: 'Bonn', postcode: '53111', country: 'DE' };

/** Milliseconds from the checkout's answer until the mail server has the confirmation. */
async function delayOfOrderMail(shop: Site, sink: MailSink): Promise<number> {
  const email = `${randomUUID()}@example.com`;
  const { variants } = await shop.api<{ variants: { id: string }[] }>('GET /products/p-0');
  const { id } = await shop.api<{ id: string }>('POST /carts', {
    lines: [{ variantId: variants[0]?.id, quantity: 1 }],
  });
  const details = { email, shippingAddress: ADDRESS, shippingMethod: 'standard' };
  const { totals } = await shop.api<{ totals: { total: number } }>(`PATCH /carts/${id}`, details);
  await shop.api(`POST /carts/${id}/checkout`, { paymentMethod: 'cod', expectedTotal: totals.total });
  const ordered = performance.now();
  while (!sink.arrivals.has(email)) {
    check(performance.now() - ordered < MAIL_WITHIN_MS, 'An order was never confirmed');
    await sleep(POLL_MS);
  }
  return Math.max((sink.arrivals.get(email) ?? 0) - ordered, 0);
}

async function startMailing(staff: Site): Promise<string> {
  const readers = Array.from({ length: READERS }, (_, at) => `A,Reader,reader-${at}@example.com,yes`);
  const file = ['First Name,Last Name,Email,Accepts Email Marketing', ...readers].join('\n');
  await finishJob(staff, 'POST /admin/imports', Buffer.from(file));
  const letter = { subject: 'News', body: '<p>Hello</p>', audience: 'subscribers' };
  const { id } = await staff.api<{ id: string }>('POST /admin/mailings', letter);
  await staff.api(`POST /admin/mailings/${id}/send`, {});
  return id;
}

async function measure(mall: RunningMall, sink: MailSink, products: number): Promise<void> {
  await stockStore(await mall.openStore('shop'), 1);
  const order = (): Promise<number> => delayOfOrderMail(mall.asGuest('shop'), sink);
  await order();

  async function row(meanwhile: string, goesOn: (orders: number) => boolean): Promise<void> {
    const delays: number[] = [];
    do delays.push(await order());
    while (goesOn(delays.length) && delays.length < MOST_ORDERS);
    sayRow([meanwhile, delays.length, medianBy(delays, (delay) => delay), Math.max(...delays)]);
  }

  sayHeadings(["An order's mail, while other stores run", 'Orders', 'Median delay, ms', 'Longest, ms']);
  await row('nothing', (orders) => orders < ORDERS);

  for (const count of [1, 3]) {
    const importers = await Promise.all(Array.from({ length: count }, (_, at) => mall.openStore(`big-${count}-${at}`)));
    let isImporting = true;
    const imports = Promise.all(importers.map((staff) => stockStore(staff, products))).finally(() => {
      isImporting = false;
    });
    const title = `${count === 1 ? 'an import' : `${count} imports`} of ${products.toLocaleString('en')} products`;
    await Promise.all([imports, row(title, () => isImporting)]);
    await untilQuiet(mall);
  }

  const publisher = await mall.openStore('publisher');
  const mailing = await startMailing(publisher);
  await row(`a mailing to ${READERS.toLocaleString('en')} readers`, (orders) => orders < ORDERS);
  const { status } = await publisher.api<{ status: string }>(`GET /admin/mailings/${mailing}`);
  const hasBegun = [...sink.arrivals.keys()].some((address) => address.startsWith('reader-'));
  check(status === 'sending' && hasBegun, 'The mailing was not under way while the orders were placed');
}

export async function measureOrderMail(products = 10_000): Promise<void> {
  const sink = await openMailSink();
  await inTemporaryMall((mall) => measure(mall, sink, products), { SMTP_URL: sink.url }).finally(sink.close);
}
