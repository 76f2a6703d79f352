import type { ReactNode } from 'react';
import { Badge } from '@/components/admin/badge';
import { Lines } from '@/components/admin/lines';
import type { View } from '@/components/admin/view';
import type { StoreView } from '@/lib/engine/mall/store-view';
import type { Translator } from '@/lib/platform/i18n/messages';

const statusTones = { active: 'success', maintenance: 'warning', disabled: 'neutral', deleted: 'danger' } as const;

export const isOpenToStaff = ({ status, isUp }: StoreView): boolean =>
  isUp && (status === 'active' || status === 'maintenance');

export function StoreBadges({ store, t }: { store: StoreView; t: Translator }): ReactNode {
  return (
    <span className="inline-flex flex-wrap gap-1">
      <Badge tone={statusTones[store.status]}>{t(`admin.stores.statuses.${store.status}`)}</Badge>
      {store.isTemplate && <Badge>{t('admin.stores.template')}</Badge>}
      {!store.isUp && <Badge tone="danger">{t('admin.stores.down')}</Badge>}
    </span>
  );
}

export function SharingLines({ store, view: { t, language } }: { store: StoreView; view: View }): ReactNode {
  const shared = (what: 'sharesCustomers' | 'sharesProducts', slugs: string[]): string[] => {
    const stores = new Intl.ListFormat(language).format(slugs.map((slug) => store.siblingNames[slug] ?? slug));
    return slugs.length > 0 ? [t(`admin.stores.${what}`, { stores })] : [];
  };
  return (
    <Lines otherwise={t(store.ownDatabase ? 'admin.stores.inOwnDatabase' : 'admin.stores.sharesNothing')}>
      {[...shared('sharesCustomers', store.sharesCustomersWith), ...shared('sharesProducts', store.sharesProductsWith)]}
    </Lines>
  );
}

/** Its canonical hostname, in its own script. */
export function readableHost({ url, hostnames }: StoreView): string {
  const { host, hostname } = new URL(url);
  return host.replace(hostname, hostnames.find((known) => known.hostname === hostname)?.readable ?? hostname);
}
