import type { ReactNode } from 'react';
import { pickedProduct } from '@/components/admin/form/product-picker/picked';
import { load } from '@/components/admin/load';
import { PageHeader } from '@/components/admin/page-header';
import { currentView } from '@/components/admin/view';
import { getCategoryTree } from '@/lib/engine/catalog/read-categories';
import { listStaffProducts } from '@/lib/engine/catalog/staff-products';
import { nameOfLanguage } from '@/lib/platform/i18n/language-names';
import { currenciesOf } from '@/lib/platform/money/exchange';
import { found } from '@/lib/platform/operations/problem';
import { SnippetBuilder } from './snippet-builder';

export async function EmbedScreen(): Promise<ReactNode> {
  const products = await load(listStaffProducts, { limit: 10 });
  const [view, tree] = await Promise.all([currentView(), load(getCategoryTree, {})]);
  const { t, language } = view;
  const store = found(view.store);
  const suggested = products.items.find(({ published }) => published);
  return (
    <>
      <PageHeader title={t('admin.embed.title')} description={t('admin.embed.intro')} />
      <SnippetBuilder
        storeUrl={store.url}
        suggested={suggested && pickedProduct(suggested)}
        categories={tree.items.map(({ slug, name, ancestors }) => ({
          value: slug,
          label: [...ancestors.map((above) => above.name), name].join(' › '),
        }))}
        languages={[store.language, ...store.furtherLanguages].map((code) => ({
          value: code,
          label: nameOfLanguage(code, language),
        }))}
        currencies={currenciesOf(store).map((code) => ({ value: code, label: code }))}
      />
    </>
  );
}
