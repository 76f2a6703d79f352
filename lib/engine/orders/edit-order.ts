import { isDeepStrictEqual } from 'node:util';
import type { Address } from '@/lib/engine/customers/address';
import { givenAddress } from '@/lib/engine/customers/address';
import { addressTexts, withoutValues } from '@/lib/engine/customers/address-fields';
import { changeKept } from '@/lib/engine/fields/kept';
import { ruleIssues } from '@/lib/engine/fields/rules';
import { customChanges } from '@/lib/engine/fields/values';
import { requireServedPlace, termsFor } from '@/lib/engine/pricing/terms';
import { withOutsideRates } from '@/lib/engine/tax/tax-rate-hook';
import type { AppliedRate, TaxedPlace } from '@/lib/engine/tax/work-out';
import { appliedRates, rateAt } from '@/lib/engine/tax/work-out';
import { addressLines } from '@/lib/platform/i18n/address-lines';
import type { Actor } from '@/lib/platform/operations/access';
import { holdsPrivilege, requirePrivilege } from '@/lib/platform/operations/access';
import type { Store, StoreContext } from '@/lib/platform/operations/define';
import { defineOperation } from '@/lib/platform/operations/define';
import { requiredText, text } from '@/lib/platform/operations/fields';
import { found, invalidField, refuseIssues, wrongState } from '@/lib/platform/operations/problem';
import { requireFreeNumber } from './counters';
import { orderEdited } from './events';
import { addToHistory } from './history';
import type { OrderRow } from './order-rows';
import { changeOrder, namedOrder, readLines } from './order-rows';
import { concealed, revealed } from './registries/concealed-address';
import { canEditAddress, readStaffOrder, staffOrder, workOnOrder } from './staff-order-view';

export const orderNumber = requiredText(30).regex(/^[\p{L}\p{N}][\p{L}\p{N}_.-]*$/u, 'orderNumber');
export const trackingNumber = text(100)
  .transform((given) => given || null)
  .nullish();

const privilegesFor = {
  newNumber: ['seeOrderNumber', 'editOrderNumber'],
  trackingNumber: ['seeTracking', 'editTracking'],
  customFields: ['seeOrderFields', 'editOrderFields'],
} as const;

export type OrderField = keyof typeof privilegesFor;

export const mayEditOrderField = (actor: Actor, store: Store, field: OrderField): boolean =>
  privilegesFor[field].every((privilege) => holdsPrivilege(actor, privilege, store));

export function requireFieldPrivileges(
  { actor, store }: StoreContext,
  given: Partial<Record<OrderField, unknown>>,
): void {
  for (const [field, needed] of Object.entries(privilegesFor)) {
    if (given[field as OrderField] !== undefined)
      for (const privilege of needed) requirePrivilege(actor, privilege, store);
  }
}

export const updateOrder = defineOperation({
  name: 'updateOrder',
  summary: "Change an order's number, tracking number or custom fields",
  route: 'PATCH /admin/orders/{number}',
  access: { panel: 'orders', right: 'edit' },
  input: namedOrder.extend({
    newNumber: orderNumber.optional(),
    trackingNumber,
    customFields: customChanges.optional(),
  }),
  output: staffOrder,
  before: readStaffOrder,
  run(context, { number, ...changes }) {
    requireFieldPrivileges(context, changes);
    const { newNumber, trackingNumber } = changes;
    return workOnOrder(context, number, async (order) => {
      if (newNumber && newNumber !== order.number) await requireFreeNumber(context.db, newNumber);
      const customFields = changeKept(context.store, 'order', order.customFields, changes.customFields);
      await changeOrder(context.db, order, { trackingNumber, customFields, number: newNumber ?? order.number });
      await orderEdited.emit(context, order);
    });
  },
});

/** The order's amounts are fixed, so it can only go where they would have been the same. */
async function requireSameTax(context: StoreContext, order: OrderRow, from: Address, to: Address): Promise<void> {
  if (from.country !== to.country) throw invalidField('shippingAddress.country', 'otherCountry');
  const terms = await termsFor(context, to);
  requireServedPlace(terms, 'shippingAddress');
  if (order.taxExemption) return;
  const taxClasses = [...(await readLines(context.db, [order.id])), ...terms.methods].map(({ taxClass }) => taxClass);
  const ratesAt = (place: TaxedPlace): AppliedRate[][] =>
    [...new Set(taxClasses)].map((taxClass) => appliedRates(rateAt(terms.tax.rates, taxClass, place)));
  const [before, after] = (await withOutsideRates(context, [from, to], taxClasses)).map(ratesAt);
  if (!isDeepStrictEqual(before, after))
    throw invalidField(`shippingAddress.${from.region === to.region ? 'postcode' : 'region'}`, 'otherTax');
}

export const changeShippingAddress = defineOperation({
  name: 'changeShippingAddress',
  summary: 'Correct where an order goes, until it is shipped. The country and the tax must stay the same.',
  route: 'PATCH /admin/orders/{number}/address',
  access: { panel: 'orders', right: 'edit' },
  input: namedOrder.extend({ shippingAddress: givenAddress }),
  output: staffOrder,
  before: readStaffOrder,
  run: (context, { number, shippingAddress: given }) =>
    workOnOrder(context, number, async (order) => {
      if (!canEditAddress(order)) throw wrongState('addressFixed');
      // As the shopper may see it, since they read the history too.
      const before = found(order.shippingAddress);
      const [from, shippingAddress] = [found(revealed(order).shippingAddress), withoutValues(given)];
      const { store } = context;
      refuseIssues(
        ruleIssues(store, 'address', addressTexts(shippingAddress), { before: from, under: 'shippingAddress' }),
      );
      const shippingFields = changeKept(
        store,
        'address',
        order.shippingFields,
        given.customFields,
        'shippingAddress.customFields',
      );
      await requireSameTax(context, order, from, shippingAddress);
      const delivery = order.concealedAddress ? concealed(shippingAddress, order.language) : { shippingAddress };
      await changeOrder(context.db, order, { ...delivery, shippingFields });
      await orderEdited.emit(context, order);
      await addToHistory(context, order, {
        kind: 'address',
        facts: { name: addressLines(before, order.language).join(', ') },
      });
    }),
});
