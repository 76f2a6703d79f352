import type { ReactNode } from 'react';
import { currentShop } from '@/components/storefront/shop';
import { panelTitle } from '@/components/storefront/styles';
import { Notice } from '@/components/ui/notice';
import { TwoStepSecret } from '@/components/ui/two-step-secret';
import type { CustomerView } from '@/lib/engine/customers/customer-view';
import { prepareCustomerTwoStep } from '@/lib/engine/customers/security';
import { getMyWaysIn } from '@/lib/engine/customers/sign-on';
import { asShopper } from '@/lib/web/call';
import { changePassword, switchTwoStep } from './account-actions';
import { codeField, field, newPasswordField } from './account-fields';
import { AccountForm } from './account-form';
import { AccountFrame } from './account-frame';
import { Connections, PasswordFirst } from './ways-in';

export async function Security({
  customer,
  hasNewPassword,
}: {
  customer: CustomerView;
  hasNewPassword: boolean;
}): Promise<ReactNode> {
  const { t } = await currentShop();
  const waysIn = await asShopper(getMyWaysIn, {});
  if (!waysIn.hasPassword) {
    return (
      <AccountFrame customer={customer} current="security">
        <h2 className={`${panelTitle} mt-10`}>{t('storefront.account.fields.password')}</h2>
        <PasswordFirst why="storefront.signOn.noPassword" />
        <Connections {...waysIn} />
      </AccountFrame>
    );
  }
  const setUp = customer.twoStep ? undefined : await asShopper(prepareCustomerTwoStep, {});
  const password = field(t, 'password', 'current-password');
  return (
    <AccountFrame customer={customer} current="security">
      <h2 className={`${panelTitle} mt-10 -mb-3`}>{t('storefront.account.fields.password')}</h2>
      <div className="max-w-sm">
        {hasNewPassword ? (
          <Notice tone="success" className="mt-8">
            {t('storefront.account.passwordChanged')}
          </Notice>
        ) : (
          <AccountForm
            action={changePassword}
            fields={[
              { ...password, label: t('storefront.account.currentPassword') },
              { ...(await newPasswordField(t)), name: 'newPassword', label: t('storefront.account.newPassword') },
            ]}
            submitLabel={t('storefront.account.changePassword')}
          />
        )}
      </div>

      <h2 className={`${panelTitle} mt-12`}>{t('twoStep.title')}</h2>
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
      <Connections {...waysIn} />
    </AccountFrame>
  );
}
