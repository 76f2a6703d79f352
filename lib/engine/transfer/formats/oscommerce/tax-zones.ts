import type { Area } from '@/lib/engine/tax/area';
import type { Findings } from '@/lib/engine/transfer/findings';
import { countryCodes } from '@/lib/platform/i18n/countries';
import { isSet } from './cells';
import type { Places } from './places';
import type { Row, Shop } from './shop';

/** The places of a tax zone. Undefined, with a warning, if none of them is known. */
export function areaOf(rate: Row<'tax_rates'>, shop: Shop, places: Places, findings: Findings): Area | undefined {
  const members = shop.where('zones_to_geo_zones', 'geo_zone_id', rate.tax_zone_id);
  const everywhere = { countries: [...countryCodes], regions: [], postcodes: [] };
  if (members.some((member) => !isSet(member.zone_country_id))) return everywhere;
  // osCommerce joins a rate to its zone's places so that one without any matches every address.
  if (members.length === 0 && shop.tables.has('zones_to_geo_zones')) {
    findings.warn(rate.row, 'taxedEverywhere', { name: rate.tax_description });
    return everywhere;
  }

  const [countries, regions] = [new Set<string>(), new Set<string>()];
  const whole = wholeCountries(members, shop);
  for (const { row, zone_country_id, zone_id } of members) {
    const country = places.country(zone_country_id);
    const zone = country ? places.zone(zone_id, country) : undefined;
    if (country && whole.has(zone_country_id)) countries.add(country);
    else if (zone?.code) regions.add(`${country}-${zone.code}`);
    else findings.warn(row, 'unknownTaxPlace', { place: zone?.name ?? `${zone_country_id}/${zone_id}` });
  }
  if (countries.size + regions.size > 0) return { countries: [...countries], regions: [...regions], postcodes: [] };
  findings.warn(rate.row, 'rateWithoutPlace', { name: rate.tax_description });
  return undefined;
}

/** The ids of the countries that are named without a zone, or with each of their several zones. */
function wholeCountries(members: Row<'zones_to_geo_zones'>[], shop: Shop): Set<string> {
  const named = new Set(members.map(({ zone_id }) => zone_id));
  const whole = new Set(members.filter(({ zone_id }) => !isSet(zone_id)).map((member) => member.zone_country_id));
  for (const id of new Set(members.map((member) => member.zone_country_id))) {
    const zones = shop.where('zones', 'zone_country_id', id);
    if (zones.length >= FEWEST_ZONES && zones.every(({ zone_id }) => named.has(zone_id))) whole.add(id);
  }
  return whole;
}

/** A dump with fewer for a country may list only those that the shop taxed. */
const FEWEST_ZONES = 9;
