import type { ReactNode } from 'react';
import { currentShop } from '@/components/storefront/shop';
import { panelTitle, textLink } from '@/components/storefront/styles';
import { TwoStepSecret } from '@/components/ui/two-step-secret';
import type { CustomerView } from '@/lib/engine/customers/customer-view';
import { prepareCustomerTwoStep } from '@/lib/engine/customers/security';
import { asShopper } from '@/lib/web/call';
import { switchTwoStep } from './account-actions';
import { codeField, field } from './account-fields';
import { AccountForm } from './account-form';
import { AccountFrame } from './account-frame';

export async function Security({ customer }: { customer: CustomerView }): Promise<ReactNode> {
  const { t } = await currentShop();
  const setUp = customer.twoStep ? undefined : await asShopper(prepareCustomerTwoStep, {});
  const password = field(t, 'password', 'current-password');
  return (
    <AccountFrame customer={customer} current="security">
      <h2 className={`${panelTitle} mt-10`}>{t('twoStep.title')}</h2>
      <p className="mt-2 mb-6 text-muted">{t(setUp ? 'twoStep.isOff' : 'twoStep.isOn')}</p>
      {setUp && <TwoStepSecret setUp={setUp} t={t} />}
      <div className="max-w-sm">
        <AccountForm
          key={String(customer.twoStep)}
          action={switchTwoStep}
          fields={setUp ? [codeField(t), password] : [password]}
          hidden={{ secret: setUp?.secret }}
          submitLabel={t(setUp ? 'twoStep.turnOn' : 'twoStep.turnOff')}
        />
      </div>
      <h2 className={`${panelTitle} mt-12`}>{t('storefront.account.fields.password')}</h2>
      <a href="/account/forgot-password" className={`${textLink} mt-2 inline-block`}>
        {t('storefront.account.changePassword')}
      </a>
    </AccountFrame>
  );
}
