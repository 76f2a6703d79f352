import type { Choice } from '@/components/ui/fields';
import type { CartView } from '@/lib/engine/cart/price-cart';
import { getCountry } from '@/lib/engine/tenancy/countries';
import { found } from '@/lib/platform/operations/problem';
import { asShopper, currentStore, currentTranslator } from '@/lib/web/call';
import { orNull } from '@/lib/web/pages';

/** What an address form asks for in one country. */
export interface AddressFormat {
  country: string;
  /** Null where the country's addresses have none. */
  region: (FormatField & { choices: Choice[] }) | null;
  postcode: FormatField | null;
  postcodeFirst: boolean;
}

interface FormatField {
  label: string;
  required: boolean;
}

/**
 * `needs` is given for the address that an order goes to. Tax or shipping can depend on a part that the post does not
 * use, and the store may have closed some regions.
 */
export async function addressFormat(code: string, needs?: CartView['needs']): Promise<AddressFormat> {
  const t = await currentTranslator();
  const country =
    (await orNull(asShopper(getCountry, { code }))) ??
    (await asShopper(getCountry, { code: found(await currentStore()).country }));

  function fieldFor(part: 'region' | 'postcode'): FormatField | null {
    const label = country[`${part}Label`];
    if (needs?.[part] || country[part] === 'required') return { label, required: true };
    return country[part] === 'unused' ? null : { label: t('storefront.address.optional', { label }), required: false };
  }

  const region = fieldFor('region');
  const choices = country.regions
    .filter(({ isGroup, isClosed }) => !isGroup && !(needs && isClosed))
    .map(({ code, name }) => ({ value: code, label: name }));
  return {
    country: country.code,
    region: region && { ...region, choices },
    postcode: fieldFor('postcode'),
    postcodeFirst: country.postcodeFirst,
  };
}
