import type { ReactNode } from 'react';
import { currentShop } from '@/components/storefront/shop';
import { panelTitle } from '@/components/storefront/styles';
import { Button } from '@/components/ui/button';
import { SignOnButtons } from '@/components/ui/sign-on-buttons';
import type { WaysIn } from '@/lib/engine/customers/sign-on';
import type { MessageKey } from '@/lib/platform/i18n/messages';
import { inShopLanguage } from '@/lib/web/call';
import { signOnChoices } from '@/lib/web/sign-on/choices';
import { mailOwnPasswordLink } from './account-actions';
import { AccountForm } from './account-form';
import { disconnectProvider } from './sign-on-actions';

export async function ProviderButtons({ next }: { next: string | undefined }): Promise<ReactNode> {
  const { t } = await currentShop();
  const providers = await signOnChoices('customer', next ?? (await inShopLanguage('/account')));
  return <SignOnButtons providers={providers} t={t} size="large" className="mt-8 -mb-3" />;
}

/** Stands in for a form that asks for the password, where the account has none. */
export async function PasswordFirst({ why }: { why: MessageKey }): Promise<ReactNode> {
  const { t } = await currentShop();
  return (
    <>
      <p className="mt-2 text-muted">{t(why)}</p>
      <div className="-mt-4 max-w-sm">
        <AccountForm
          action={mailOwnPasswordLink}
          fields={[]}
          submitLabel={t('storefront.signOn.mailLink')}
          tone="secondary"
        />
      </div>
    </>
  );
}

export async function Connections({ hasPassword, connections }: WaysIn): Promise<ReactNode> {
  if (connections.length === 0) return null;
  const { t, date } = await currentShop();
  return (
    <>
      <h2 className={`${panelTitle} mt-12`}>{t('storefront.signOn.connections')}</h2>
      <p className="mt-2 text-muted">{t('storefront.signOn.connectionsBody')}</p>
      <ul className="mt-4 max-w-sm divide-y divide-line border-line border-y">
        {connections.map(({ id, provider, createdAt }) => (
          <li key={id} className="flex items-center gap-4 py-3">
            <p className="wrap-anywhere grow font-medium">
              {provider}
              <span className="block font-normal text-muted text-sm">
                {t('signOn.connectedOn', { date: date(createdAt) })}
              </span>
            </p>
            {(hasPassword || connections.length > 1) && (
              <form action={disconnectProvider}>
                <input type="hidden" name="id" value={id} />
                <Button type="submit" tone="secondary">
                  {t('signOn.disconnect')}
                </Button>
              </form>
            )}
          </li>
        ))}
      </ul>
    </>
  );
}
