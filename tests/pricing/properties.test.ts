import fc from 'fast-check';
import { expect, test } from 'vitest';
import { returnFigure } from '@/lib/engine/orders/returns/figure';
import { priceBasket } from '@/lib/engine/pricing/price-basket';
import { buyXGetY } from '@/lib/modules/promotion/buy-x-get-y';
import { shippingDiscount } from '@/lib/modules/promotion/free-shipping';
import { orderDiscount } from '@/lib/modules/promotion/order-discount';
import { productDiscount } from '@/lib/modules/promotion/product-discount';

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
const reduction = fc.oneof(
  fc.integer({ min: 1, max: 1_000_000 }).map((units) => ({ percent: (units / 10_000).toFixed(4), amount: 0 })),
  fc.constant({ percent: '100', amount: 0 }),
  amount.map((off) => ({ percent: '0', amount: off })),
);
const terms = fc.record({
  taxBasis: fc.constantFrom('as-prices', 'before-tax', 'after-tax'),
  buy: fc.integer({ min: 1, max: 5 }),
  get: fc.integer({ min: 1, max: 5 }),
});
const promotionOver = (lines) =>
  fc.record({
    id: fc.uuid(),
    module: fc.constantFrom(orderDiscount, productDiscount, buyXGetY, shippingDiscount),
    settings: fc.tuple(reduction, terms).map((parts) => Object.assign({}, ...parts)),
    exclusive: fc.boolean(),
    covers: fc.subarray([...lines.keys()]),
  });
const promotedBasket = basket.chain((given) =>
  fc
    .uniqueArray(promotionOver(given.lines), { maxLength: 6, selector: ({ id }) => id })
    .map((promotions) => ({ ...given, promotions })),
);
const soldLine = promotedBasket.map((given) => priceBasket(given).lines[0]).filter(Boolean);

const sum = (items, key) => items.reduce((all, item) => all + item[key], 0);
const halfUp = (whole, part, parts) => Number((2n * BigInt(whole) * BigInt(part) + BigInt(parts)) / BigInt(2 * parts));
const check = (...property) => fc.assert(fc.property(...property), { seed: 3, numRuns: 400 });

test('lines, shipping, fees and named taxes add up to the totals in any basket', () => {
  check(promotedBasket, (given) => {
    const { lines, extras, totals, taxes } = priceBasket(given);
    const parts = [...lines, ...extras];
    const addedTax = given.tax.pricesIncludeTax ? 0 : totals.tax;

    expect(sum(parts, 'total')).toBe(totals.total);
    expect(totals.subtotal - totals.discount + totals.shipping + totals.fees + addedTax).toBe(totals.total);
    expect([sum(parts, 'tax'), sum(taxes, 'amount')]).toEqual([totals.tax, totals.tax]);
    expect(parts.every(({ tax, total }) => Number.isSafeInteger(tax) && tax >= 0 && tax <= total)).toBe(true);
  });
});

test('random promotions leave no line negative, and every cent that they take off is on a line that they cover', () => {
  check(promotedBasket, (given) => {
    const { lines, totals, promotions } = priceBasket(given);
    const plain = priceBasket({ ...given, promotions: [] }).totals;
    const shares = lines.flatMap(({ discounts }, at) => discounts.map((share) => ({ ...share, at })));

    for (const { unitPrice, quantity, discount, discounts } of lines) {
      expect(discount).toBe(sum(discounts, 'amount'));
      expect(discount).toBeLessThanOrEqual(unitPrice * quantity);
    }
    for (const { id, discount } of promotions) {
      const own = shares.filter(({ promotionId }) => promotionId === id);
      const { covers } = given.promotions.find((promotion) => promotion.id === id);
      expect(sum(own, 'amount')).toBe(discount);
      expect(own.every(({ at, amount }) => covers.includes(at) && Number.isInteger(amount) && amount > 0)).toBe(true);
    }
    expect([sum(lines, 'discount'), sum(promotions, 'discount')]).toEqual([totals.discount, totals.discount]);
    expect(totals.shipping + sum(promotions, 'shipping')).toBe(plain.shipping);
    expect(totals.shipping).toBeGreaterThanOrEqual(0);
  });
});

test('the shopper gets the best of the cumulative promotions together and each exclusive one alone', () => {
  check(promotedBasket, (given) => {
    const saving = (promotions) => {
      const applied = priceBasket({ ...given, promotions }).promotions;
      return sum(applied, 'discount') + sum(applied, 'shipping');
    };
    const cumulative = given.promotions.filter(({ exclusive }) => !exclusive);
    const alone = given.promotions.filter(({ exclusive }) => exclusive).map((one) => saving([one]));

    expect(saving(given.promotions)).toBe(Math.max(saving(cumulative), ...alone));
  });
});

test('an amount off the order is taken to the cent, or all that its lines come to', () => {
  check(basket, amount, (given, off) => {
    const settings = { percent: '0', amount: off, taxBasis: 'as-prices' };
    const promotions = [{ id: 'one', module: orderDiscount, settings, covers: [...given.lines.keys()] }];
    const { totals } = priceBasket({ ...given, promotions });

    expect(totals.discount).toBe(Math.min(off, totals.subtotal));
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
