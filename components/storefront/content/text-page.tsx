import type { ReactNode } from 'react';
import { RichText } from '@/components/storefront/rich-text';
import { pageBody, pageTitle } from '@/components/storefront/styles';
import type { ShopPage } from '@/lib/engine/content/pages/read-pages';

export function TextPage({ page }: { page: ShopPage }): ReactNode {
  return (
    <div className={pageBody}>
      <article className="mx-auto max-w-2xl pt-4 sm:pt-8">
        <h1 className={pageTitle}>{page.title}</h1>
        <RichText
          html={page.body}
          className="mt-8 border-line border-t pt-8 sm:text-lg [&>h2]:text-2xl [&>h2]:not-first:mt-10"
        />
      </article>
    </div>
  );
}
