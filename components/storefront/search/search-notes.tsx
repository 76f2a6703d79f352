import { FileText } from 'lucide-react';
import type { ReactNode } from 'react';
import { currentShop } from '@/components/storefront/shop';
import { eyebrow, textLink } from '@/components/storefront/styles';
import type { TextMatch } from '@/lib/engine/search/text/match-text';
import { getSnippets, MOST_QUERY_LENGTH } from '@/lib/engine/search/text/snippets';
import { shortened } from '@/lib/platform/text/plain-text';

interface SearchNotesProps extends Pick<TextMatch, 'correction' | 'isPartial'> {
  q: string;
}

/** Says so when the results are not quite for what was typed. */
export async function SearchNotes({ q, correction, isPartial }: SearchNotesProps): Promise<ReactNode> {
  const { t } = await currentShop();
  if (!correction && !isPartial) return null;
  return (
    <p role="status" className="wrap-anywhere mb-6 rounded-card bg-surface px-4 py-3 text-sm">
      {correction && (
        <>
          <strong className="font-semibold">{t('storefront.searchNotes.corrected', { correction })}</strong>{' '}
          {t('storefront.searchNotes.nothingFor', { q })}{' '}
        </>
      )}
      {isPartial && t('storefront.searchNotes.partial')}
    </p>
  );
}

/** Where the words stand in these products' downloads, if they do. */
export async function FileSnippets({
  q,
  products,
}: {
  q: string;
  products: { slug: string; name: string }[];
}): Promise<ReactNode> {
  const { t, ask, href } = await currentShop();
  if (products.length === 0) return null;
  const { items } = await ask(getSnippets, {
    // A correction can be longer than what was typed.
    q: shortened(q, MOST_QUERY_LENGTH),
    products: products.map(({ slug }) => slug).join(),
  });
  if (items.length === 0) return null;
  return (
    <section className="mt-12 border-line border-t pt-6">
      <h2 className={eyebrow}>{t('storefront.searchNotes.inFiles')}</h2>
      <ul className="mt-4 grid gap-x-10 gap-y-5 md:grid-cols-2">
        {items.map(({ product, file, parts }) => (
          <li key={product} className="wrap-anywhere">
            <a href={href(`/products/${product}`)} className={`font-medium ${textLink}`}>
              {products.find(({ slug }) => slug === product)?.name}
            </a>
            <p className="mt-1 flex items-center gap-1.5 text-muted text-xs">
              <FileText aria-hidden className="size-3.5 shrink-0" />
              {file}
            </p>
            <p className="mt-2 text-sm leading-relaxed">
              {parts.map(({ text, isMatch }, at) =>
                isMatch ? (
                  <mark key={at} className="rounded-xs bg-accent/15 px-0.5 font-semibold text-ink">
                    {text}
                  </mark>
                ) : (
                  text
                ),
              )}
            </p>
          </li>
        ))}
      </ul>
    </section>
  );
}
