import { MapPin } from 'lucide-react';
import type { ReactNode } from 'react';
import { addressFormat } from '@/components/storefront/address/address-format';
import { addressInForm } from '@/components/storefront/address/form-address';
import { EmptyState } from '@/components/storefront/empty-state';
import { FieldList, shownTexts } from '@/components/storefront/fields/shown-fields';
import { currentShop } from '@/components/storefront/shop';
import { eyebrow, panelTitle, textLink } from '@/components/storefront/styles';
import { buttonClass } from '@/components/ui/button-class';
import type { SavedAddress } from '@/lib/engine/customers/address-book';
import type { CustomerView } from '@/lib/engine/customers/customer-view';
import { addressLines } from '@/lib/platform/i18n/address-lines';
import { countryChoices } from '@/lib/platform/i18n/countries';
import { idleForm } from '@/lib/web/form-state';
import { AccountFrame } from './account-frame';
import { preferAddress, removeAddress } from './address-actions';
import { AddressForm } from './address-form';

interface AddressBookProps {
  customer: CustomerView;
  addresses: SavedAddress[];
  /** An address's id, or `new`. */
  editing: string | undefined;
}

export async function AddressBook({ customer, addresses, editing }: AddressBookProps): Promise<ReactNode> {
  const { t, language, messages, profile } = await currentShop();
  const { firstName, lastName } = customer;
  const edited =
    editing === 'new' ? { firstName, lastName, country: profile.country } : addresses.find(({ id }) => id === editing);
  const addLink = (
    <a href="?edit=new" className={buttonClass({ className: 'mt-6' })}>
      {t('storefront.addresses.add')}
    </a>
  );
  return (
    <AccountFrame customer={customer} current="addresses">
      {edited && (
        <>
          <h2 className={`${panelTitle} mt-10`}>
            {t(editing === 'new' ? 'storefront.addresses.add' : 'storefront.addresses.editTitle')}
          </h2>
          <AddressForm
            initial={{
              ...idleForm,
              values: { id: 'id' in edited ? edited.id : '', ...(await addressInForm(edited, 'address')) },
              format: await addressFormat(edited.country),
            }}
            labels={messages.storefront.address.fields}
            countries={countryChoices(language)}
            text={{ save: t('storefront.addresses.save'), cancel: t('storefront.addresses.cancel') }}
          />
        </>
      )}
      {!edited && addresses.length === 0 && (
        <EmptyState
          icon={MapPin}
          title={t('storefront.addresses.emptyTitle')}
          body={t('storefront.addresses.emptyBody')}
        >
          {addLink}
        </EmptyState>
      )}
      {!edited && addresses.length > 0 && (
        <>
          <ul className="mt-10 grid gap-4 sm:grid-cols-2">
            {addresses.map((address, at) => (
              <AddressCard key={address.id} address={address} isDefault={at === 0} />
            ))}
          </ul>
          {addLink}
        </>
      )}
    </AccountFrame>
  );
}

async function AddressCard({ address, isDefault }: { address: SavedAddress; isDefault: boolean }): Promise<ReactNode> {
  const { t, language } = await currentShop();
  return (
    <li className="flex flex-col rounded-card border border-line p-5">
      {isDefault && <p className={`${eyebrow} mb-2`}>{t('storefront.addresses.default')}</p>}
      <div className="grow">
        <p className="whitespace-pre-line">{addressLines(address, language).join('\n')}</p>
        <FieldList texts={await shownTexts('address', address.customFields)} className="mt-3" />
      </div>
      <form className="mt-4 flex flex-wrap gap-x-5 gap-y-2 text-sm">
        <a href={`?edit=${address.id}`} className={textLink}>
          {t('storefront.addresses.edit')}
        </a>
        {!isDefault && (
          <button type="submit" formAction={preferAddress.bind(null, address.id)} className={textLink}>
            {t('storefront.addresses.makeDefault')}
          </button>
        )}
        <button type="submit" formAction={removeAddress.bind(null, address.id)} className={textLink}>
          {t('storefront.addresses.remove')}
        </button>
      </form>
    </li>
  );
}
