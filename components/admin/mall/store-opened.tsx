import { notFound } from 'next/navigation';
import type { ReactNode } from 'react';
import { Card } from '@/components/admin/card';
import { linkClass } from '@/components/admin/links';
import { loadAll } from '@/components/admin/load';
import { PageHeader } from '@/components/admin/page-header';
import { Notice } from '@/components/ui/notice';
import { listStores } from '@/lib/engine/mall/list-stores';
import { currentTranslator } from '@/lib/web/call';

export async function StoreOpened({ slug, hadAccount }: { slug: string; hadAccount: boolean }): Promise<ReactNode> {
  const matches = await loadAll(listStores, { q: slug });
  const { name, url, administrators } = matches.find((store) => store.slug === slug) ?? notFound();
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
        description={t('admin.stores.opened.intro')}
        back={{ href: '/admin/stores', label: t('admin.stores.title') }}
      />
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
