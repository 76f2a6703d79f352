import type { ReactNode } from 'react';
import { askedControls } from '@/components/storefront/fields/asked-fields';
import { FieldList, shownTexts } from '@/components/storefront/fields/shown-fields';
import { currentShop } from '@/components/storefront/shop';
import { panelTitle } from '@/components/storefront/styles';
import { buttonClass } from '@/components/ui/button-class';
import type { CustomerView } from '@/lib/engine/customers/customer-view';
import { getMyWaysIn } from '@/lib/engine/customers/sign-on';
import { getMyProfile } from '@/lib/engine/segments/profiles/own-profile';
import { asShopper, currentStore } from '@/lib/web/call';
import { deleteAccount, forgetMyBrowsing, saveDetails } from './account-actions';
import { field, ownerFields } from './account-fields';
import { AccountForm } from './account-form';
import { AccountFrame } from './account-frame';
import { personalFields } from './personal-details';
import { PasswordFirst } from './ways-in';

export async function AccountDetails({ customer }: { customer: CustomerView }): Promise<ReactNode> {
  const [shop, store, own] = await Promise.all([currentShop(), currentStore(), asShopper(getMyProfile, {})]);
  const { t } = shop;
  const { hasPassword, connections } = await asShopper(getMyWaysIn, {});
  const emailHint = hasPassword ? 'storefront.signOn.emailDisconnects' : 'storefront.signOn.emailNeedsPassword';
  const password = field(t, 'password', 'current-password');
  const fields = [
    ...(await ownerFields(t, customer)).map((own) =>
      own.name === 'email' && connections.length > 0 ? { ...own, hint: t(emailHint) } : own,
    ),
    ...personalFields(shop, own),
    ...(await askedControls('customer', customer.customFields)),
    { ...password, onRequest: true },
  ];
  const keptByStaff = await shownTexts('customer', customer.customFields, ({ audience }) => audience === 'shown');

  return (
    <AccountFrame customer={customer} current="details">
      <h2 className={`${panelTitle} mt-10 -mb-3`}>{t('storefront.details.title')}</h2>
      <div className="max-w-sm">
        <FieldList texts={keptByStaff} className="mt-8" />
        <AccountForm action={saveDetails} fields={fields} submitLabel={t('storefront.details.save')} />
      </div>

      <h2 className={`${panelTitle} mt-12`}>{t('storefront.details.dataTitle')}</h2>
      <p className="mt-2 text-muted">{t('storefront.details.dataBody')}</p>
      <a href="/api/browser/me/data" className={buttonClass({ tone: 'secondary', className: 'mt-4' })}>
        {t('storefront.details.download')}
      </a>
      {own.hasBrowsing && (
        <form action={forgetMyBrowsing} className="mt-6">
          <p className="text-muted">{t('storefront.details.browsingBody')}</p>
          <button type="submit" className={buttonClass({ tone: 'secondary', className: 'mt-4' })}>
            {t('storefront.details.forgetBrowsing')}
          </button>
        </form>
      )}

      <h2 className={`${panelTitle} mt-12`}>{t('storefront.details.deleteTitle')}</h2>
      <p className="mt-2 text-muted">
        {t('storefront.details.deleteBody')} {store?.sharesCustomers && t('storefront.details.deleteEverywhere')}
      </p>
      {hasPassword ? (
        <AccountForm
          action={deleteAccount}
          fields={[{ ...password, label: t('storefront.details.confirm') }]}
          submitLabel={t('storefront.details.deleteForGood')}
          tone="danger"
          behind={t('storefront.details.delete')}
        />
      ) : (
        <PasswordFirst why="storefront.signOn.deleteNeedsPassword" />
      )}
    </AccountFrame>
  );
}
