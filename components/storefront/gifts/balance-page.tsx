import type { ReactNode } from 'react';
import { AccountForm } from '@/components/storefront/account/account-form';
import { currentShop } from '@/components/storefront/shop';
import { pageBody, pageTitle, panel } from '@/components/storefront/styles';
import { checkBalance } from './check-balance';

export async function BalancePage(): Promise<ReactNode> {
  const { t } = await currentShop();
  return (
    <div className={pageBody}>
      <div className={`${panel} mx-auto mt-4 max-w-lg sm:mt-8`}>
        <h1 className={pageTitle}>{t('storefront.gifts.balance.title')}</h1>
        <p className="mt-3 text-muted">{t('storefront.gifts.balance.intro')}</p>
        <AccountForm
          action={checkBalance}
          fields={[{ name: 'giftCode', label: t('storefront.gifts.form.code'), autoComplete: 'off' }]}
          submitLabel={t('storefront.gifts.balance.check')}
        />
      </div>
    </div>
  );
}
