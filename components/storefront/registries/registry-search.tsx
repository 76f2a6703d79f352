import { SearchX } from 'lucide-react';
import type { ReactNode } from 'react';
import { pageNumberIn, type Query, queryValue } from '@/components/storefront/addresses';
import { EmptyState } from '@/components/storefront/empty-state';
import { newRegistryPath, REGISTRY_SEARCH, registryPath } from '@/components/storefront/lists/paths';
import { existingPage, Pagination } from '@/components/storefront/pagination';
import { currentShop } from '@/components/storefront/shop';
import { ShopLink } from '@/components/storefront/shop-link';
import { pageTitle, panel, textLink } from '@/components/storefront/styles';
import { buttonClass } from '@/components/ui/button-class';
import { TextField } from '@/components/ui/fields';
import { Notice } from '@/components/ui/notice';
import { type RegistryCard as Found, searchRegistries } from '@/lib/engine/marketing/registries/guests';
import type { Page } from '@/lib/platform/operations/paging';
import { asShopper } from '@/lib/web/call';
import { submit } from '@/lib/web/forms';
import { RegistryCard } from './registry-card';
import { placeText } from './registry-words';

type Terms = Record<'q' | 'from' | 'to', string | undefined>;

export async function RegistrySearch({ query }: { query: Query }): Promise<ReactNode> {
  const { t } = await currentShop();
  const typed = (name: string): string | undefined => queryValue(query, name)?.trim() || undefined;
  const terms: Terms = { q: typed('q'), from: typed('from'), to: typed('to') };
  const page = pageNumberIn(query);
  let results: Page<Found> | undefined;
  const { errors, message } = await submit(new FormData(), async () => {
    if (Object.keys(terms).some((name) => name in query))
      results = await asShopper(searchRegistries, { ...terms, page });
    return undefined;
  });
  const field = (name: keyof Terms): Record<'name' | 'defaultValue' | 'error', string | undefined> => ({
    name,
    defaultValue: terms[name],
    error: errors[name],
  });

  return (
    <div className="mx-auto max-w-3xl pt-4 sm:pt-8">
      <h1 className={`${pageTitle} text-center`}>{t('storefront.registries.find')}</h1>
      <p className="mt-3 text-balance text-center text-muted">{t('storefront.registries.search.intro')}</p>
      <form className={`${panel} mt-8 grid grid-cols-2 items-start gap-4 sm:grid-cols-[2fr_1fr_1fr]`}>
        <TextField {...field('q')} label={t('storefront.registries.search.name')} className="max-sm:col-span-2" />
        <TextField {...field('from')} label={t('storefront.registries.search.from')} type="date" />
        <TextField {...field('to')} label={t('storefront.registries.search.to')} type="date" />
        <button type="submit" className={buttonClass({ className: 'col-span-full sm:justify-self-start' })}>
          {t('storefront.registries.search.submit')}
        </button>
      </form>
      {message && Object.keys(errors).length === 0 && (
        <Notice tone="danger" className="mt-6">
          {message}
        </Notice>
      )}
      {results && <Results results={existingPage(results, page)} page={page} terms={terms} />}
      <p className="mt-12 text-center text-muted text-sm">
        {t('storefront.registries.search.ownQuestion')}{' '}
        <ShopLink href={newRegistryPath()} className={`${textLink} font-medium text-ink`}>
          {t('storefront.registries.create')}
        </ShopLink>
      </p>
    </div>
  );
}

interface ResultsProps {
  results: Page<Found>;
  page: number;
  terms: Terms;
}

async function Results({ results: { items, total }, page, terms }: ResultsProps): Promise<ReactNode> {
  const { t, language } = await currentShop();
  if (total === 0) {
    return (
      <EmptyState
        icon={SearchX}
        title={t('storefront.registries.search.noneTitle')}
        body={t('storefront.registries.search.noneBody')}
      />
    );
  }
  return (
    <>
      <ul className="mt-8 grid gap-4 sm:grid-cols-2">
        {items.map((registry) => (
          <RegistryCard key={registry.key} registry={registry} href={registryPath(registry.key)}>
            <p>{registry.names}</p>
            <p className="text-muted text-sm">{placeText(registry.place, language)}</p>
          </RegistryCard>
        ))}
      </ul>
      <Pagination page={page} total={total} path={REGISTRY_SEARCH} query={terms} />
    </>
  );
}
