import { countryCodes } from '@/lib/platform/i18n/countries';
import { regionCode } from '@/lib/platform/i18n/regions';
import type { Shop } from './shop';
import { stockCountries, stockStates } from './stock-places';

/** Codes that osCommerce lists and ISO has withdrawn. */
const successors = new Map(Object.entries({ FX: 'FR', TP: 'TL', ZR: 'CD', YU: 'RS', AN: 'CW', UK: 'GB' }));
/** Elsewhere osCommerce's codes for regions are its own, and may be ISO's for another region. */
const WITH_ISO_ZONES = ['US', 'CA', 'AU', 'CH', 'BR', 'IT'];

export interface Zone {
  name: string;
  /** Its ISO 3166-2 code, less its country. */
  code?: string;
}

/** What the dump's ids of countries and zones mean. */
export class Places {
  private readonly zones = new Map<string, Zone | undefined>();

  constructor(private readonly shop: Shop) {}

  country(id: string): string | undefined {
    const { shop } = this;
    const [row] = shop.where('countries', 'countries_id', id);
    return isoCode(shop.count('countries') > 0 ? row?.countries_iso_code_2 : stockCountries[Number(id) - 1]);
  }

  /** An order has its countries by name, as the merchant wrote them. */
  countryNamed(name: string): string {
    return isoCode(this.shop.where('countries', 'countries_name', name)[0]?.countries_iso_code_2) ?? name;
  }

  zone(id: string, country: string): Zone | undefined {
    const key = `${country} ${id}`;
    if (!this.zones.has(key)) this.zones.set(key, this.findZone(id, country));
    return this.zones.get(key);
  }

  private findZone(id: string, country: string): Zone | undefined {
    const state = this.shop.count('zones') === 0 && country === 'US' && stockStates[Number(id) - 1];
    if (state) return { name: state, code: regionCode(country, state) };
    const [row] = this.shop.where('zones', 'zone_id', id);
    if (!row) return undefined;
    const byCode = WITH_ISO_ZONES.includes(country) ? regionCode(country, row.zone_code) : undefined;
    return { name: row.zone_name, code: regionCode(country, row.zone_name) ?? byCode };
  }
}

function isoCode(typed = ''): string | undefined {
  const code = successors.get(typed.toUpperCase()) ?? typed.toUpperCase();
  return countryCodes.has(code) ? code : undefined;
}
