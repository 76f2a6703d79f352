import { clsx } from 'clsx';
import type { ReactNode } from 'react';
import { Consent } from '@/components/storefront/consent/consent';
import { ChosenLink } from '@/components/storefront/content/chosen-link';
import { REGISTRY_SEARCH } from '@/components/storefront/lists/paths';
import { currentShop } from '@/components/storefront/shop';
import { ShopLink } from '@/components/storefront/shop-link';
import { eyebrow } from '@/components/storefront/styles';
import type { Link } from '@/lib/engine/content/links/read-links';
import { mailtoAddress } from '@/lib/platform/text/mailto';
import { currentMenus } from './menus';

/** An entry with others inside it is a column. Those without share the last one. */
export async function FooterMenu({ className }: { className: string }): Promise<ReactNode> {
  const { footer } = await currentMenus();
  const columns = footer.filter(({ children }) => children.length > 0);
  const loose = footer.flatMap(({ href, label, children }) => (href && children.length === 0 ? { href, label } : []));
  return (
    <div className={className}>
      {columns.map(({ href, label, children }) => (
        <div key={`${href} ${label}`}>
          <h2 className={`${eyebrow} mb-3`}>
            {href ? (
              <ChosenLink href={href} className="hover:underline">
                {label}
              </ChosenLink>
            ) : (
              label
            )}
          </h2>
          <Links links={children} />
        </div>
      ))}
      {loose.length > 0 && <Links links={loose} />}
    </div>
  );
}

function Links({ links }: { links: Link[] }): ReactNode {
  return (
    <ul className="hyphens-auto text-sm [hyphenate-limit-chars:16]">
      {links.map(({ href, label }) => (
        <li key={`${href} ${label}`}>
          <ChosenLink href={href} className="inline-block py-1.5 hover:underline">
            {label}
          </ChosenLink>
        </li>
      ))}
    </ul>
  );
}

export async function StoreEmail(): Promise<ReactNode> {
  const { contactEmail } = (await currentShop()).profile;
  if (!contactEmail) return null;
  return (
    <a href={mailtoAddress(contactEmail)} className="text-sm underline underline-offset-4">
      {contactEmail}
    </a>
  );
}

/** The footer's last line. */
export async function SmallPrint({ className }: { className: string }): Promise<ReactNode> {
  const { profile, t } = await currentShop();
  return (
    <div className={clsx('text-xs', className)}>
      <p>{t('storefront.frame.copyright', { store: profile.name })}</p>
      {profile.offersRegistries && (
        <ShopLink href={REGISTRY_SEARCH} className="me-3 inline-block py-1.5 underline underline-offset-4 last:me-0">
          {t('storefront.registries.find')}
        </ShopLink>
      )}
      <Consent />
    </div>
  );
}
