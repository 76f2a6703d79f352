import { type AddressDraft, splitName } from '@/lib/engine/transfer/customers/drafts';
import type { ImportRun } from '@/lib/engine/transfer/import-run';
import type { OrderDraft, OrderStepDraft, StatusDraft } from '@/lib/engine/transfer/orders/drafts';
import { importOrders } from '@/lib/engine/transfer/orders/import-orders';
import type { Progress } from '@/lib/engine/transfer/progress';
import { inLanguage } from '@/lib/platform/i18n/localized';
import { dividedBy } from '@/lib/platform/money/fractions';
import { instantOf, labelOf } from './cells';
import { isCurrency, positive, toRate } from './currencies';
import type { Move } from './move';
import type { Known } from './old-ids';
import { amountsOf, BadAmount, readingOf, type Till, totalsOf } from './order-amounts';
import type { Row } from './shop';

type Order = Row<'orders'>;

export function bringOrders(move: Move, products: Known, run: ImportRun, progress: Progress): Promise<void> {
  const reader = new OrderReader(move, products, run);
  function toDraft(order: Order): OrderDraft | undefined {
    const draft = reader.read(order);
    if (!draft) run.tally.count('orders', 'skipped');
    return draft;
  }
  const weigh = ({ lines }: OrderDraft): number => 1 + lines.length / 2;
  return importOrders(run, (part) => move.shop.batches('orders', part, toDraft, weigh), progress);
}

class OrderReader {
  private readonly statuses = new Map<string, StatusDraft>();

  constructor(
    private readonly move: Move,
    private readonly products: Known,
    private readonly run: ImportRun,
  ) {}

  read(order: Order): OrderDraft | undefined {
    const { context, findings } = this.run;
    const number = order.orders_number || order.orders_id;
    const history = this.historyOf(order);
    const dates = [order.date_purchased, order.last_modified].map((time) => instantOf(time, context.store.timeZone));
    const placedAt = dates[0] ?? history[0]?.at ?? dates[1];
    if (!placedAt) return void findings.warnOnce(order.row, 'orderWithoutDate', { number });
    try {
      return {
        row: order.row,
        number,
        placedAt,
        ...this.partiesOf(order),
        ...this.amountsOf(order),
        ...stepsOf(history),
        status: this.statusOf(order.orders_status),
      };
    } catch (error) {
      if (!(error instanceof BadAmount)) throw error;
      return void findings.error(order.row, 'dumpBadOrderAmount', { number, value: error.message });
    }
  }

  private partiesOf(
    order: Order,
  ): Pick<OrderDraft, 'email' | 'billingAddress' | 'shippingAddress' | 'paymentName' | 'trackingNumber'> {
    // An order keeps the address that its customer had then, and belongs to the account as it is now.
    const [customer] = this.move.shop.where('customers', 'customers_id', order.customers_id);
    const isGuest = customer?.customers_type === '2';
    return {
      email: (!isGuest && customer?.customers_email_address) || order.customers_email_address,
      billingAddress: this.addressOf(order, order.billing_street_address ? 'billing' : 'customers'),
      shippingAddress: order.delivery_street_address ? this.addressOf(order, 'delivery') : null,
      paymentName: labelOf(order.payment_method) || undefined,
      trackingNumber: order.tracking_number || undefined,
    };
  }

  private addressOf(order: Order, party: 'customers' | 'billing' | 'delivery'): AddressDraft {
    return {
      ...splitName(order[`${party}_name`]),
      company: order[`${party}_company`],
      street: order[`${party}_street_address`],
      street2: order[`${party}_suburb`],
      city: order[`${party}_city`],
      region: order[`${party}_state`],
      postcode: order[`${party}_postcode`],
      country: this.move.places.countryNamed(order[`${party}_country`]),
      phone: order.customers_telephone,
    };
  }

  private amountsOf(
    order: Order,
  ): Pick<OrderDraft, 'currency' | 'exchangeRate' | 'lines' | 'totals' | 'pricesIncludeTax' | 'shippingName'> {
    const { shop, currencies } = this.move;
    const till = this.tillOf(order);
    const rows = shop.where('orders_products', 'orders_id', order.orders_id);
    const totals = totalsOf(shop.where('orders_total', 'orders_id', order.orders_id), till);
    const usual = {
      isOfLine: shop.has('orders', 'orders_number'),
      includesTax: shop.setting('DISPLAY_PRICE_WITH_TAX') === 'true',
    };
    const reading = readingOf(rows, totals, usual, till);
    const lines = rows.map((line) => ({
      name: labelOf(line.products_name),
      sku: line.products_sku || line.products_model || undefined,
      options: shop
        .where('orders_products_attributes', 'orders_products_id', line.orders_products_id)
        .map((option): [string, string] => [labelOf(option.products_options), labelOf(option.products_options_values)]),
      productId: this.products.get(line.products_id)?.id,
      ...amountsOf(line, reading, till),
    }));
    const isOwn = till.currency === this.run.context.store.currency;
    return {
      currency: till.currency,
      exchangeRate: isOwn ? '1' : toRate(dividedBy(till.value, currencies().value)),
      pricesIncludeTax: reading.includesTax,
      shippingName: totals.find(({ kind }) => kind === 'shipping')?.name,
      lines,
      totals,
    };
  }

  private tillOf(order: Order): Till {
    const { usual, value: own, valueIn } = this.move.currencies();
    const currency = order.currency.toUpperCase();
    const value = positive(order.currency_value) ?? (currency === usual.code ? usual.value : valueIn(currency));
    if (value && isCurrency(currency)) return { currency, value };
    const fallback = isCurrency(usual.code)
      ? { currency: usual.code, value: usual.value }
      : { currency: this.run.context.store.currency, value: own };
    if (currency)
      this.run.findings.warnOnce(order.row, 'orderCurrencyGone', { code: currency, used: fallback.currency });
    return fallback;
  }

  private historyOf(order: Order): OrderStepDraft[] {
    const { timeZone } = this.run.context.store;
    const steps = this.move.shop.where('orders_status_history', 'orders_id', order.orders_id).flatMap((step) => {
      const at = instantOf(step.date_added, timeZone) ?? instantOf(order.date_purchased, timeZone);
      const status = this.statusOf(step.orders_status_id);
      return at ? { at, status, comment: step.comments || undefined, notified: step.customer_notified === '1' } : [];
    });
    return steps.sort((a, b) => a.at.getTime() - b.at.getTime());
  }

  private statusOf(id: string): StatusDraft {
    const { shop, languages } = this.move;
    const known = this.statuses.get(id);
    if (known) return known;
    const names = languages.texts(shop.where('orders_status', 'orders_status_id', id), (row) =>
      labelOf(row.orders_status_name),
    );
    const status = names
      ? { name: inLanguage(names, languages.main), otherNames: Object.values(names) }
      : { name: STOCK_STATUSES[Number(id) - 1] ?? `#${id}` };
    this.statuses.set(id, status);
    return status;
  }
}

/** As osCommerce numbers them when it is installed. */
const STOCK_STATUSES = ['Pending', 'Processing', 'Delivered'];

/** The comment on an order's first step is what its shopper wrote at the checkout. */
function stepsOf([first, ...later]: OrderStepDraft[]): Pick<OrderDraft, 'history' | 'note'> {
  return { note: first?.comment, history: first ? [{ ...first, comment: undefined }, ...later] : [] };
}
