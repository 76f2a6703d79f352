'use client';

import { type ReactNode, useState } from 'react';
import { useTranslations } from 'use-intl';
import { Card } from '@/components/admin/card';
import { CopyableField } from '@/components/admin/form/copyable-field';
import type { Picked } from '@/components/admin/form/product-picker/picked';
import { PickedLabel } from '@/components/admin/form/product-picker/picked-label';
import { ProductPicker } from '@/components/admin/form/product-picker/product-picker';
import { type EmbedKind, embedKinds, LIST_LENGTH } from '@/components/embed/contract';
import { snippetFor } from '@/components/embed/snippet';
import { type Choice, SelectField } from '@/components/ui/fields';
import { Notice } from '@/components/ui/notice';

interface SnippetBuilderProps {
  storeUrl: string;
  suggested?: Picked;
  categories: Choice[];
  /** The store's own first, as with the currencies. */
  languages: Choice[];
  currencies: Choice[];
}

const lengths: Choice[] = [2, 3, 4, 6, 8, 12, 16, LIST_LENGTH.most]
  .map(String)
  .map((value) => ({ value, label: value }));

export function SnippetBuilder({
  storeUrl,
  suggested,
  categories,
  languages,
  currencies,
}: SnippetBuilderProps): ReactNode {
  const t = useTranslations('admin.embed');
  const [product, setProduct] = useState(suggested);
  const defaults = {
    show: 'product',
    category: categories[0]?.value,
    limit: String(LIST_LENGTH.usual),
    language: languages[0]?.value,
    currency: currencies[0]?.value,
  };
  const [chosen, setChosen] = useState(defaults);
  const show = chosen.show as EmbedKind;
  const subject = show === 'product' || show === 'buy' ? 'product' : show === 'category' ? 'category' : undefined;
  const isList = subject !== 'product' && show !== 'cart';
  const slug = subject && (subject === 'product' ? product?.value : chosen.category);
  // What is left out follows the store, if that changes its language later.
  const unlessUsual = (name: keyof typeof defaults): string | undefined =>
    chosen[name] === defaults[name] ? undefined : chosen[name];
  const snippet = snippetFor(storeUrl, {
    show,
    slug,
    limit: isList ? chosen.limit : undefined,
    language: unlessUsual('language'),
    currency: unlessUsual('currency'),
  });
  const missing = slug ? undefined : subject;

  const menu = (name: keyof typeof defaults, choices: Choice[]): ReactNode => (
    <SelectField
      label={t(`fields.${name}`)}
      choices={choices}
      value={chosen[name]}
      onChange={(event) => setChosen({ ...chosen, [name]: event.target.value })}
    />
  );

  return (
    <div className="grid items-start gap-4 lg:grid-cols-[20rem_minmax(0,1fr)]">
      <Card>
        <div className="space-y-4">
          {menu(
            'show',
            embedKinds.map((value) => ({ value, label: t(`kinds.${value}`) })),
          )}
          {subject === 'product' && <ProductPicker label={t('fields.product')} onPick={setProduct} />}
          {subject === 'product' && product && <PickedLabel picked={product} />}
          {subject === 'product' && product?.published === false && <Notice>{t('draft')}</Notice>}
          {subject === 'category' && categories.length > 0 && menu('category', categories)}
          {isList && menu('limit', lengths)}
          {languages.length > 1 && menu('language', languages)}
          {currencies.length > 1 && menu('currency', currencies)}
          {!missing && <CopyableField key={snippet} label={t('snippet')} hint={t('paste')} defaultValue={snippet} />}
        </div>
      </Card>
      <Card title={t('preview')} description={t('previewHint')} flush>
        {missing ? (
          <p className="border-line border-t px-5 py-16 text-center text-muted">{t(`missing.${missing}`)}</p>
        ) : (
          // With no origin, as a stranger's page would be: it has neither the admin's cookies nor a lasting cart.
          <iframe
            key={snippet}
            title={t('preview')}
            srcDoc={`<!doctype html><body style="margin:20px">${snippet}`}
            sandbox="allow-scripts allow-popups allow-popups-to-escape-sandbox"
            className="block h-[36rem] w-full border-line border-t bg-surface"
          />
        )}
      </Card>
    </div>
  );
}
