import { askedControls, type RuleAttributes, ruleAttributes } from '@/components/storefront/fields/asked-fields';
import type { ControlDescription } from '@/components/storefront/fields/control';
import type { Choice } from '@/components/ui/fields';
import type { CartView } from '@/lib/engine/cart/price-cart';
import { type StandardField, standardFields } from '@/lib/engine/fields/rules';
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
  /** By part, what the store asks of it. One that it requires has a label that does not call it optional. */
  rules: Record<string, RuleAttributes & { label?: string }>;
  custom: ControlDescription[];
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
    rules: await partRules(),
    custom: await askedControls('address'),
  };
}

async function partRules(): Promise<AddressFormat['rules']> {
  const t = await currentTranslator();
  const rules: AddressFormat['rules'] = {};
  for (const part of Object.keys(standardFields.address) as StandardField<'address'>[]) {
    const rule = await ruleAttributes('address', part);
    const isMadeRequired = rule.required && (part === 'company' || part === 'street2' || part === 'phone');
    rules[part] = isMadeRequired ? { ...rule, label: t(`storefront.address.required.${part}`) } : rule;
  }
  return rules;
}
