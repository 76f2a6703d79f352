import Link from 'next/link';
import type { ReactNode } from 'react';
import { Card } from '@/components/admin/card';
import { linkClass } from '@/components/admin/links';
import { load } from '@/components/admin/load';
import { PageHeader } from '@/components/admin/page-header';
import { editPath } from '@/components/admin/sections';
import { buttonClass } from '@/components/ui/button-class';
import { Notice } from '@/components/ui/notice';
import { getManagedStore } from '@/lib/engine/mall/manage-store';
import { currentTranslator } from '@/lib/web/call';
import { AdminLink } from './admin-link';

export async function StoreOpened({
  slug,
  hadAccount,
  isClone,
}: {
  slug: string;
  hadAccount: boolean;
  isClone?: boolean;
}): Promise<ReactNode> {
  const { name, url, administrators } = await load(getManagedStore, { slug });
  const t = await currentTranslator();
  const [email] = administrators;
  const places = [
    { label: t('admin.stores.opened.shop'), address: url },
    { label: t('admin.stores.opened.admin'), address: `${url}/admin` },
  ];
  return (
    <div className="mx-auto max-w-3xl">
      <PageHeader
        title={t('admin.stores.opened.title', { name })}
        description={t(isClone ? 'admin.clone.done' : 'admin.stores.opened.intro')}
        back={{ href: '/admin/stores', label: t('admin.stores.title') }}
      >
        <Link href={editPath('stores', slug)} className={buttonClass({ tone: 'secondary', size: 'small' })}>
          {t('admin.stores.manage')}
        </Link>
        <AdminLink store={{ slug, name }} />
      </PageHeader>
      <Card>
        <dl className="grid gap-4 sm:grid-cols-2">
          {places.map(({ label, address }) => (
            <div key={address}>
              <dt className="text-muted">{label}</dt>
              <dd className="wrap-anywhere mt-0.5">
                <a href={address} className={linkClass}>
                  {address}
                </a>
              </dd>
            </div>
          ))}
        </dl>
        {email && (
          <Notice className="mt-5">
            {t(`admin.stores.opened.${hadAccount ? 'existingAccount' : 'newAccount'}`, { email })}
          </Notice>
        )}
      </Card>
    </div>
  );
}
