import { sql } from 'drizzle-orm';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { unitOffer } from '@/lib/engine/catalog/prices/unit-price';
import { ownBandsOf } from '@/lib/engine/orders/documents/own-bands';
import { inOwnCurrency } from '@/lib/engine/orders/own-currency';
import { mallDb } from '@/lib/platform/db/handles';
import { currencyDigits } from '@/lib/platform/money/currencies';
import { converted, convertedBack, exchangeAt } from '@/lib/platform/money/exchange';

const amount = fc.oneof(fc.nat(20), fc.nat(1e8));
const rate = fc.oneof(
  fc.constantFrom('0.5', '2', '1'),
  fc.integer({ min: 1e5, max: 2e9 }).map((units) => (units / 1e8).toFixed(8)),
);
const exchange = fc
  .tuple(fc.shuffledSubarray(['USD', 'EUR', 'JPY', 'KWD'], { minLength: 2, maxLength: 2 }), rate)
  .map(([[own, currency], decimal]) => exchangeAt(own, currency, decimal));

const sum = (amounts) => amounts.reduce((all, each) => all + each, 0);
const grossOf = (bands) => sum(bands.map(({ net, tax }) => net + tax));
const check = (...property) => fc.assert(fc.property(...property), { seed: 5, numRuns: 400 });

test('a converted amount is the nearest to the exact one, and a half goes up', () => {
  check(amount, exchange, (given, terms) => {
    const [whole, places = ''] = terms.rate.split('.');
    const over = BigInt(given) * BigInt(whole + places) * 10n ** BigInt(currencyDigits(terms.currency));
    const under = 10n ** BigInt(places.length + currencyDigits(terms.own));
    const twiceTheError = 2n * (BigInt(converted(given, terms)) * under - over);
    expect(-under < twiceTheError && twiceTheError <= under).toBe(true);
  });
});

test('the breaks that a product shows are what a line of any quantity is charged', () => {
  const step = fc.record({ list: fc.constantFrom('a', 'b'), quantity: fc.integer({ min: 1, max: 6 }), price: amount });
  const facts = fc.record({
    price: amount,
    listPrice: fc.option(amount),
    breaks: fc
      .uniqueArray(step, { selector: ({ list, quantity }) => list + quantity })
      .map((steps) => steps.toSorted((a, b) => a.quantity - b.quantity)),
    specials: fc.array(
      amount.map((price) => ({ price, percentOff: null, startsAt: 0, endsAt: null })),
      { maxLength: 2 },
    ),
  });
  check(facts, exchange, fc.integer({ min: 1, max: 7 }), (given, terms, quantity) => {
    const shown = unitOffer(given, terms, 1);
    const charged = unitOffer(given, terms, quantity);
    expect(charged.price).toBe((shown.breaks.findLast((from) => from.quantity <= quantity) ?? shown).price);
    expect(charged.price).toBeLessThanOrEqual(charged.regularPrice);
    expect(charged.listPrice ?? Infinity).toBeGreaterThan(charged.price);
  });
});

test('in the books, credit notes add up to what was credited, and in the end cancel their invoice rate by rate', () => {
  const note = fc.array(fc.record({ label: fc.constantFrom('7%', '19%', 'none'), net: amount, tax: amount }), {
    maxLength: 3,
  });
  check(fc.array(note, { maxLength: 5 }), exchange, (notes, terms) => {
    const booked = notes.map((bands, at) => ownBandsOf(bands, notes.slice(0, at).flat(), terms));
    notes.forEach((_, at) => {
      expect(grossOf(booked.slice(0, at + 1).flat())).toBe(
        convertedBack(grossOf(notes.slice(0, at + 1).flat()), terms),
      );
    });
    for (const { label, net, tax } of ownBandsOf(notes.flat().toReversed(), [], terms)) {
      const credited = booked.flat().filter((band) => band.label === label);
      expect([sum(credited.map((band) => band.net)), sum(credited.map((band) => band.tax))]).toEqual([net, tax]);
    }
  });
});

test('reports convert back in SQL as the books do', async () => {
  const cases = fc.sample(fc.tuple(amount, exchange), { seed: 5, numRuns: 400 });
  const orders = cases.map(([total, { own, currency, rate }]) => ({
    total,
    exchange_rate: rate,
    extra_digits: currencyDigits(currency) - currencyDigits(own),
  }));
  const rows = await mallDb().execute(sql`select ${inOwnCurrency(sql`total`)} as own
    from jsonb_to_recordset(${JSON.stringify(orders)}::jsonb) as orders (total bigint, exchange_rate numeric, extra_digits int)`);
  expect(rows.map(({ own }) => Number(own))).toEqual(cases.map(([total, terms]) => convertedBack(total, terms)));
});
