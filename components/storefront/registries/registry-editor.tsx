import type { ReactNode } from 'react';
import { addressFormat } from '@/components/storefront/address/address-format';
import { addressInForm } from '@/components/storefront/address/form-address';
import { OWN_REGISTRIES, ownRegistryPath, type ProductPick } from '@/components/storefront/lists/paths';
import { currentShop } from '@/components/storefront/shop';
import { sectionTitle } from '@/components/storefront/styles';
import { occasions } from '@/lib/engine/cart/registries/schema';
import type { FilledAddress } from '@/lib/engine/customers/address';
import { listMyAddresses } from '@/lib/engine/customers/address-book';
import type { CustomerView } from '@/lib/engine/customers/customer-view';
import type { OwnRegistry } from '@/lib/engine/marketing/registries/own-registries';
import { countryChoices } from '@/lib/platform/i18n/countries';
import { asShopper } from '@/lib/web/call';
import { type FormState, idleForm } from '@/lib/web/form-state';
import { RegistryForm } from './registry-form';

interface RegistryEditorProps {
  customer: CustomerView;
  /** Left out for a new one. */
  registry?: OwnRegistry;
  /** What the new one is started for. */
  pick?: ProductPick;
}

function valuesOf({ title, names, occasion, eventDate, message, isPublic }: OwnRegistry): FormState['values'] {
  return { title, names, occasion, message, eventDate: eventDate ?? '', visibility: isPublic ? 'public' : 'private' };
}

export async function RegistryEditor({ customer, registry, pick }: RegistryEditorProps): Promise<ReactNode> {
  const { t, language, messages, profile, href } = await currentShop();
  const { firstName, lastName } = customer;
  const isServed = (country: string): boolean => profile.countries?.includes(country) ?? true;
  const countries = countryChoices(language).filter(({ value }) => isServed(value));
  const known = registry ? [registry.address] : (await asShopper(listMyAddresses, {})).items;
  const home = isServed(profile.country) ? profile.country : countries[0]?.value;
  const address: Partial<FilledAddress> = known.find(({ country }) => isServed(country)) ?? {
    ...{ firstName, lastName },
    country: home,
  };
  const values = registry ? valuesOf(registry) : { names: `${firstName} ${lastName}` };
  return (
    <>
      <h2 className={`${sectionTitle} mt-10`}>
        {t(registry ? 'storefront.registries.edit' : 'storefront.registries.create')}
      </h2>
      <RegistryForm
        initial={{
          ...idleForm,
          values: { ...values, ...(await addressInForm(address, 'address')) },
          format: await addressFormat(address.country ?? ''),
        }}
        hidden={{ id: registry?.id, ...pick }}
        occasions={occasions.map((value) => ({ value, label: t(`registryOccasions.${value}`) }))}
        countries={countries}
        labels={messages.storefront.address.fields}
        text={messages.storefront.registries.form}
        cancelHref={href(registry ? ownRegistryPath(registry.id) : OWN_REGISTRIES)}
      />
    </>
  );
}
