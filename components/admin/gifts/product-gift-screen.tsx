import type { ReactNode } from 'react';
import { Card } from '@/components/admin/card';
import { InlineForm } from '@/components/admin/form/described-form';
import type { FieldDescription } from '@/components/admin/form/description';
import { versionOf } from '@/components/admin/form/version';
import { load } from '@/components/admin/load';
import { ProductFrame } from '@/components/admin/products/product-frame';
import { currentView } from '@/components/admin/view';
import type { ProductWithReach } from '@/lib/engine/catalog/sibling-listings';
import { getProductGift, setProductGift } from '@/lib/engine/pricing/gifts/gift-products';
import type { GiftTie } from '@/lib/engine/pricing/gifts/ties';
import { saveTies } from './gift-actions';
import { promotionChoices } from './promotion-choices';

const choiceOf = (tie: GiftTie | null | undefined): string => tie?.promotionId ?? tie?.kind ?? '';

export async function ProductGiftScreen({ product }: { product: ProductWithReach }): Promise<ReactNode> {
  const view = await currentView();
  const { t, may, money } = view;
  const [ties, promotions] = await Promise.all([
    load(getProductGift, { product: product.slug }),
    promotionChoices(view),
  ]);
  // Saving must keep a tie to a promotion that this reader may not list.
  const unlisted = new Set([ties.gift, ...ties.variants].flatMap((tie) => tie?.promotionId ?? []));
  for (const { value } of promotions) unlisted.delete(value);
  const kinds = [
    { value: 'card', label: t('gifts.kinds.card') },
    ...promotions.map(({ value, label }) => ({ value, label: t('admin.gifts.product.certificate', { name: label }) })),
    ...[...unlisted].map((value) => ({ value, label: t('gifts.kinds.certificate') })),
  ];
  const hasChoice = product.variants.length > 1 || ties.variants.length > 0;
  const variants = product.variants.filter(({ price }) => hasChoice && price !== null);
  const fields: FieldDescription[] = [
    {
      ...{ name: 'gift', kind: 'select', label: 'admin.gifts.product.soldAs', hint: 'admin.gifts.product.hint' },
      choices: [{ value: '', label: t('admin.gifts.product.plain') }, ...kinds],
      value: choiceOf(ties.gift),
    },
    ...variants.map(
      ({ id, options, price }): FieldDescription => ({
        ...{ name: id, kind: 'select', label: 'admin.gifts.product.variant', half: true },
        values: { name: [...Object.values(options), money(price ?? 0)].join(' · ') },
        choices: [{ value: '', label: t('admin.gifts.product.asProduct') }, ...kinds],
        value: choiceOf(ties.variants.find(({ variantId }) => variantId === id)),
      }),
    ),
  ];
  return (
    <ProductFrame product={product} tab="gift">
      <Card title={t('admin.gifts.product.title')} description={t('admin.gifts.product.intro')}>
        <InlineForm
          key={versionOf(ties)}
          fields={fields}
          action={saveTies.bind(
            null,
            product.slug,
            variants.map(({ id }) => id),
          )}
          submitLabel={t('admin.form.save')}
          isLocked={!may(setProductGift)}
        />
      </Card>
    </ProductFrame>
  );
}
