import { ArrowRight } from 'lucide-react';
import type { ReactNode } from 'react';
import { buttonClass } from '@/components/ui/button-class';
import { Picture } from '@/components/ui/picture';
import { themeStyle } from '@/components/ui/theme-style';
import type { OpenStore } from '@/lib/engine/mall/list-stores';
import type { Page } from '@/lib/platform/operations/paging';
import { visitorWording } from '@/lib/web/mall-wording';
import { PageLinks } from './page-links';
import { SearchForm } from './search-form';

export async function StoreDirectory({ stores, page }: { stores: Page<OpenStore>; page: number }): Promise<ReactNode> {
  const { t } = await visitorWording();
  return (
    <>
      <div className="py-10 sm:py-14">
        <h1 className="font-heading font-semibold text-4xl tracking-tight sm:text-6xl">{t('mall.headline')}</h1>
        <p className="mt-4 text-lg text-muted">{t(stores.total > 0 ? 'mall.intro' : 'mall.empty')}</p>
        {stores.total > 0 && <SearchForm />}
        {stores.total === 0 && (
          <a href="/admin" className={buttonClass({ size: 'large', className: 'mt-8' })}>
            {t('mall.emptyAction')}
          </a>
        )}
      </div>
      <ul className="grid gap-6 sm:grid-cols-2 lg:grid-cols-3">
        {stores.items.map((store) => (
          <StoreCard key={store.slug} store={store} />
        ))}
      </ul>
      <PageLinks page={page} hasMore={stores.nextCursor !== null} path="/" />
    </>
  );
}

/** Each card wears its own store's theme. */
async function StoreCard({ store }: { store: OpenStore }): Promise<ReactNode> {
  const { t } = await visitorWording();
  return (
    <li style={themeStyle(store.theme)} className="min-w-0">
      <a
        href={store.url}
        className="group flex h-full flex-col overflow-hidden rounded-xl border border-line bg-page font-body text-ink transition hover:shadow-lg"
      >
        <Picture image={store.bannerImage} alt="" sizes="(min-width: 1024px) 50vw, 100vw" className="aspect-3/2" />
        <div className="flex grow flex-col p-6">
          <h2 className="wrap-break-word font-heading font-semibold text-2xl tracking-tight">{store.name}</h2>
          <p className="wrap-break-word mt-2 grow text-muted text-sm leading-relaxed">{store.tagline}</p>
          <span className="mt-5 flex items-center gap-2 font-medium text-accent text-sm">
            <span className="truncate">{t('mall.visit', { store: new URL(store.url).hostname })}</span>
            <ArrowRight
              aria-hidden
              className="size-4 shrink-0 transition group-hover:translate-x-1 rtl:rotate-180 rtl:group-hover:-translate-x-1"
            />
          </span>
        </div>
      </a>
    </li>
  );
}
