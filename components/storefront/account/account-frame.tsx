import { redirect } from 'next/navigation';
import type { ReactNode } from 'react';
import { signInPath } from '@/components/storefront/account/sign-in-path';
import { hasMembershipToShow } from '@/components/storefront/membership/current-membership';
import { currentShop } from '@/components/storefront/shop';
import { ShopLink } from '@/components/storefront/shop-link';
import { pageTitle } from '@/components/storefront/styles';
import { Button } from '@/components/ui/button';
import { getMe } from '@/lib/engine/customers/account';
import type { CustomerView } from '@/lib/engine/customers/customer-view';
import { asShopper, currentActor, currentStore, inShopLanguage } from '@/lib/web/call';
import { signOutShopper } from './account-actions';

const tabs = {
  orders: '/account',
  downloads: '/account/downloads',
  wishLists: '/account/wish-lists',
  registries: '/account/registries',
  reviews: '/account/reviews',
  notifications: '/account/notifications',
  addresses: '/account/addresses',
  membership: '/account/membership',
  details: '/account/details',
  security: '/account/security',
};

type Tab = keyof typeof tabs;

/** For the account's inner pages: a guest signs in first, and staff who shop for a customer are kept out. */
export async function accountOwner(tab: Tab, comeBackTo: string = tabs[tab]): Promise<CustomerView> {
  const actor = await currentActor('customer');
  if (actor.kind !== 'customer') redirect(await signInPath(comeBackTo));
  if (actor.assistant) redirect(await inShopLanguage('/account'));
  return asShopper(getMe, {});
}

export async function AccountFrame({
  customer,
  current,
  children,
}: {
  customer: CustomerView;
  current: Tab;
  children: ReactNode;
}): Promise<ReactNode> {
  const [{ t }, actor, store] = await Promise.all([currentShop(), currentActor('customer'), currentStore()]);
  const isAssisted = actor.kind === 'customer' && actor.assistant !== undefined;
  const hasMembership = !isAssisted && (current === 'membership' || (await hasMembershipToShow()));
  const isOffered: Partial<Record<Tab, boolean>> = {
    membership: hasMembership,
    wishLists: store?.offersWishLists,
    registries: store?.offersRegistries,
  };
  return (
    <div className="mx-auto max-w-4xl pt-2 sm:pt-4">
      <div className="flex flex-wrap items-end justify-between gap-4">
        <div>
          <h1 className={pageTitle}>
            {t('storefront.account.greeting', { name: customer.firstName || customer.lastName || customer.email })}
          </h1>
          <p className="mt-2 text-muted">
            {t(store?.sharesCustomers ? 'storefront.account.signedInEverywhere' : 'storefront.account.signedInAs', {
              email: customer.email,
            })}
          </p>
        </div>
        <form action={signOutShopper}>
          <Button type="submit" tone="secondary">
            {t('storefront.account.signOut')}
          </Button>
        </form>
      </div>
      <nav aria-label={t('storefront.account.title')} className="mt-6 flex flex-wrap gap-x-5 border-line border-b">
        {(isAssisted ? [] : (Object.keys(tabs) as Tab[]))
          .filter((tab) => isOffered[tab] ?? true)
          .map((tab) => (
            <ShopLink
              key={tab}
              href={tabs[tab]}
              aria-current={tab === current ? 'page' : undefined}
              className="shrink-0 border-transparent border-b-2 py-3 font-medium text-muted text-sm hover:text-ink aria-[current=page]:border-accent aria-[current=page]:text-ink"
            >
              {t(`storefront.account.tabs.${tab}`)}
            </ShopLink>
          ))}
      </nav>
      {children}
    </div>
  );
}
