import fc from 'fast-check';
import { expect, test } from 'vitest';
import { returnFigure } from '@/lib/engine/orders/returns/figure';
import { priceBasket } from '@/lib/engine/pricing/price-basket';

const taxClass = fc.constantFrom('standard', 'reduced', 'zero');
const country = fc.constantFrom('DE', 'FR');
const amount = fc.oneof(fc.nat(20), fc.nat(1e9));
const rate = fc.record({
  taxClass,
  area: country.map((code) => ({ countries: [code], regions: [], postcodes: [] })),
  name: fc.constantFrom('A', 'B'),
  rate: fc.nat(300_000).map((units) => (units / 10_000).toFixed(4)),
  priority: fc.nat(2),
});
const extra = fc.record({ code: fc.constant('fee'), name: fc.constant(''), amount, taxClass: fc.option(taxClass) });
const basket = fc.record({
  lines: fc.array(fc.record({ taxClass, unitPrice: amount, quantity: fc.integer({ min: 1, max: 99 }) })),
  shipping: fc.option(extra, { nil: undefined }),
  fees: fc.array(extra, { maxLength: 2 }),
  tax: fc.record({
    rates: fc.array(rate),
    home: fc.record({ country }),
    destination: fc.record({ country }),
    pricesIncludeTax: fc.boolean(),
    keepsGrossPrices: fc.boolean(),
  }),
});
const soldLine = basket.map((given) => priceBasket(given).lines[0]).filter(Boolean);

const sum = (items, key) => items.reduce((all, item) => all + item[key], 0);
const halfUp = (whole, part, parts) => Number((2n * BigInt(whole) * BigInt(part) + BigInt(parts)) / BigInt(2 * parts));
const check = (...property) => fc.assert(fc.property(...property), { seed: 3, numRuns: 400 });

test('lines, shipping, fees and named taxes add up to the totals in any basket', () => {
  check(basket, (given) => {
    const { lines, extras, totals, taxes } = priceBasket(given);
    const parts = [...lines, ...extras];
    const addedTax = given.tax.pricesIncludeTax ? 0 : totals.tax;

    expect(sum(parts, 'total')).toBe(totals.total);
    expect(totals.subtotal + totals.shipping + totals.fees + addedTax).toBe(totals.total);
    expect([sum(parts, 'tax'), sum(taxes, 'amount')]).toEqual([totals.tax, totals.tax]);
    expect(parts.every(({ tax, total }) => Number.isSafeInteger(tax) && tax >= 0 && tax <= total)).toBe(true);
  });
});

test('the order of the lines changes no total', () => {
  check(basket, (given) => {
    expect(priceBasket({ ...given, lines: given.lines.toReversed() }).totals).toEqual(priceBasket(given).totals);
  });
});

test('returning a line in any steps refunds the rounded share each time, and exactly its total in the end', () => {
  check(soldLine, fc.array(fc.integer({ min: 1, max: 20 })), (line, steps) => {
    const returned = [];
    for (const wished of [...steps, line.quantity]) {
      const before = sum(returned, 'quantity');
      const quantity = Math.min(wished, line.quantity - before);
      if (quantity === 0) break;
      const share = (whole) => halfUp(whole, before + quantity, line.quantity) - halfUp(whole, before, line.quantity);
      returned.push(returnFigure(line, returned, quantity));
      expect(returned.at(-1)).toEqual({ quantity, refund: share(line.total), tax: share(line.tax) });
    }
    expect([sum(returned, 'refund'), sum(returned, 'tax')]).toEqual([line.total, line.tax]);
  });
});

test('it ends at exactly its total too when returns in between are declined', () => {
  const step = fc.record({ wished: fc.integer({ min: 1, max: 5 }), declined: fc.option(fc.nat(9), { freq: 2 }) });

  check(soldLine, fc.array(step, { maxLength: 40, size: 'max' }), (line, steps) => {
    const returned = [];
    for (const { wished, declined } of [...steps, { wished: line.quantity, declined: null }]) {
      const quantity = Math.min(wished, line.quantity - sum(returned, 'quantity'));
      if (quantity > 0) returned.push(returnFigure(line, returned, quantity));
      if (declined !== null) returned.splice(declined, 1);
    }
    expect([sum(returned, 'refund'), sum(returned, 'tax')]).toEqual([line.total, line.tax]);
  });
});
