import type { Area, Place } from '@/lib/engine/tax/area';
import { isInArea, partsThatDecide } from '@/lib/engine/tax/area';
import type { TaxRules } from '@/lib/engine/tax/rules';
import { taxRulesFor } from '@/lib/engine/tax/rules';
import { partsThatOutsideRatesNeed, rulesWithOutsideRates, taxRateHook } from '@/lib/engine/tax/tax-rate-hook';
import { isAnyOf } from '@/lib/platform/db/columns';
import { recognisedPostcode } from '@/lib/platform/i18n/postal';
import { regionCode } from '@/lib/platform/i18n/regions';
import { type Exchange, exchangeFor } from '@/lib/platform/money/exchange';
import type { Store, StoreContext } from '@/lib/platform/operations/define';
import { invalidField } from '@/lib/platform/operations/problem';
import type { Method } from './methods';
import { areasOf, readMethods } from './methods';
import { deliveryAreas } from './schema';
import { convertedSettings } from './setting-fields';

/** All that a store's set-up says about selling to one place. */
export interface TermsOfSale {
  store: Store;
  exchange: Exchange;
  tax: TaxRules;
  methods: Method[];
  /** Those that are on, ready, and not limited to somewhere else, with their amounts converted. */
  usable: Method[];
  goesTo(area: string): boolean;
  /** What an address in this country must hold, since tax or a method depends on it. */
  needs: { region: boolean; postcode: boolean };
  isClosed: boolean;
}

export async function termsFor(
  context: StoreContext,
  place: Place | null,
  exchange: Exchange = exchangeFor(context),
): Promise<TermsOfSale> {
  const { db, store } = context;
  const [tax, methods] = await Promise.all([taxRulesFor(context, place), readMethods(context)]);
  const { destination } = tax;
  const switchedOn = methods.filter(({ enabled, isReady }) => enabled && isReady);
  const codes = switchedOn.flatMap(areasOf);
  const areas = codes.length > 0 ? await db.select().from(deliveryAreas).where(isAnyOf(deliveryAreas.code, codes)) : [];
  const goesTo = (code: string): boolean => areas.some((area) => area.code === code && isInArea(area, destination));
  const closed: Area = { countries: [], regions: store.closedRegions, postcodes: [] };
  return {
    ...{ store, exchange, tax, methods, goesTo },
    usable: switchedOn
      .filter(({ area }) => !area || goesTo(area))
      .map((method) => ({ ...method, settings: convertedSettings(method.module.settings, method.settings, exchange) })),
    needs: partsThatDecide([closed, ...areas, ...tax.rates.map(({ area }) => area)], destination.country),
    isClosed: place !== null && (store.countries?.includes(place.country) === false || isInArea(closed, place)),
  };
}

/** With the hook's rates for these goods and for the methods. They are asked for first, so pricing stays pure. */
export async function withOutsideTax(
  context: StoreContext,
  terms: TermsOfSale,
  goods: { taxClass: string }[],
): Promise<TermsOfSale> {
  if (!taxRateHook.isSet() || goods.length === 0) return terms;
  const taxClasses = [...goods, ...terms.usable].map(({ taxClass }) => taxClass);
  const tax = await rulesWithOutsideRates(context, terms.tax, taxClasses);
  const { region, postcode } = partsThatOutsideRatesNeed(tax.destination);
  return { ...terms, tax, needs: { region: terms.needs.region || region, postcode: terms.needs.postcode || postcode } };
}

/** Where tax or shipping goes by region or postcode, a blank or misspelt one would slip past it. */
export function requireServedPlace({ store, tax, needs, isClosed }: TermsOfSale, field: string): void {
  const { country, region, postcode } = tax.destination;
  if (store.countries?.includes(country) === false) throw invalidField(`${field}.country`, 'closedCountry');
  if (isClosed) throw invalidField(`${field}.region`, 'closedRegion');
  if (needs.region && !regionCode(country, region))
    throw invalidField(`${field}.region`, region ? 'region' : 'regionNeeded');
  if (needs.postcode && !(postcode && recognisedPostcode(country, postcode)))
    throw invalidField(`${field}.postcode`, postcode ? 'postcode' : 'required');
}
