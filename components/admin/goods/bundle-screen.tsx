import type { ReactNode } from 'react';
import { Badge } from '@/components/admin/badge';
import { Card } from '@/components/admin/card';
import { TaskButton } from '@/components/admin/form/tasks';
import { versionOf } from '@/components/admin/form/version';
import { load } from '@/components/admin/load';
import { AmountRow } from '@/components/admin/orders/amount-row';
import { currentView, type View } from '@/components/admin/view';
import { Notice } from '@/components/ui/notice';
import { setBundleParts } from '@/lib/engine/catalog/bundles/save-bundle';
import { getBundle, type StaffBundle } from '@/lib/engine/catalog/bundles/staff-bundles';
import type { StaffProduct } from '@/lib/engine/catalog/product-views';
import { updateProduct } from '@/lib/engine/catalog/save-product';
import { found } from '@/lib/platform/operations/problem';
import { type DraftPart, PartsEditor } from './parts-editor';
import { PriceProposal } from './price-proposal';
import { isSharedLocked, type ProductProps, SharedNotice, variantChoices } from './product-facts';
import { ShippingCard } from './shipping-card';
import { VariantSwitch } from './variant-switch';

interface BundleProps extends ProductProps {
  variant: StaffProduct['variants'][number];
  bundle: StaffBundle;
}

function shippingAdvice({ product, bundle }: BundleProps, { t }: View): string | undefined {
  const hasGoodsToShip = bundle.parts.some(({ shipping }) => shipping !== 'none');
  if (hasGoodsToShip === (product.shipping !== 'none')) return undefined;
  return t(hasGoodsToShip ? 'admin.bundle.partsShip' : 'admin.bundle.noPartShips');
}

export async function BundleScreen({ product, variantId }: ProductProps & { variantId: string }): Promise<ReactNode> {
  const view = await currentView();
  const { t, may } = view;
  const { variants } = product;
  const variant = found(
    variants.find(({ id }) => id === variantId) ?? variants.find(({ isBundle }) => isBundle) ?? variants[0],
  );
  const named = { product: product.slug, variantId: variant.id };
  const bundle = await load(getBundle, named);
  const props = { product, variant, bundle };
  const saved = bundle.parts.map(
    ({ variantId, name, image, published, sku, quantity, stock }): DraftPart => ({
      ...{ value: variantId, name, image, sku, stock },
      published: published !== false,
      quantity: String(quantity),
    }),
  );
  const choices = variantChoices(product, view).map(({ value, label }, at) => ({
    value,
    label: variants[at]?.isBundle ? t('admin.bundle.variantIsBundle', { name: label }) : label,
  }));
  const availability = variant.isBundle && (
    <Badge tone={(bundle.available ?? 1) > 0 ? 'success' : 'danger'}>
      {bundle.available === null
        ? t('admin.bundle.endless')
        : t('admin.bundle.available', { count: Math.max(0, bundle.available) })}
    </Badge>
  );

  return (
    <div className="space-y-4">
      <SharedNotice product={product} />
      <Card title={t('admin.bundle.parts')} description={t('admin.bundle.intro')} action={availability}>
        {variants.length > 1 && <VariantSwitch choices={choices} current={variant.id} />}
        {bundle.partOf === null ? (
          <>
            {Boolean(variant.stock) && (
              <Notice className="mb-4">{t('admin.bundle.ownStock', { count: variant.stock ?? 0 })}</Notice>
            )}
            <PartsEditor
              key={versionOf([variant.id, saved])}
              bundle={named}
              saved={saved}
              isLocked={!may(setBundleParts) || isSharedLocked(product, view)}
            />
          </>
        ) : (
          <Notice>{t('refusals.partCannotBeBundle', { bundle: bundle.partOf })}</Notice>
        )}
      </Card>
      {variant.isBundle && (
        <div className="grid items-start gap-4 md:grid-cols-2">
          <PriceCard {...props} />
          <div className="space-y-4">
            <WeightCard {...props} />
            <ShippingCard product={product} advice={shippingAdvice(props, view)} />
          </div>
        </div>
      )}
    </div>
  );
}

async function PriceCard({ product, variant, bundle: { parts, partsPrice } }: BundleProps): Promise<ReactNode> {
  const { t, money, may, store, language } = await currentView();
  const shown = (amount: number | null): string => (amount === null ? t('admin.bundle.notSet') : money(amount));
  const unpriced = parts.filter(({ price }) => price === null).map(({ name }) => name);
  return (
    <Card title={t('admin.bundle.price')} description={t('admin.bundle.priceIntro')}>
      <dl className="mb-4 space-y-2 border-line border-b pb-4">
        <AmountRow label={t('admin.bundle.ofParts')}>{shown(partsPrice)}</AmountRow>
        <AmountRow label={t('admin.bundle.ofBundle')}>{shown(variant.price)}</AmountRow>
      </dl>
      {partsPrice === null ? (
        <p className="text-muted">
          {t('admin.bundle.unpriced', { names: new Intl.ListFormat(language).format(unpriced) })}
        </p>
      ) : (
        <PriceProposal
          key={`${variant.id} ${partsPrice}`}
          product={product.slug}
          variantId={variant.id}
          currency={found(store).currency}
          mayApply={may(updateProduct)}
        />
      )}
    </Card>
  );
}

async function WeightCard({ product, variant, bundle: { parts, partsWeightGrams } }: BundleProps): Promise<ReactNode> {
  const view = await currentView();
  const { t, language } = view;
  if (parts.every(({ shipping }) => shipping === 'none')) return null;
  const grams = new Intl.NumberFormat(language, { style: 'unit', unit: 'gram' });
  const shown = (weight: number | null): string => (weight === null ? t('admin.bundle.notSet') : grams.format(weight));
  const isOffered =
    partsWeightGrams !== null && partsWeightGrams !== variant.weightGrams && !isSharedLocked(product, view);
  return (
    <Card title={t('admin.bundle.weight')}>
      <dl className="space-y-2">
        <AmountRow label={t('admin.bundle.ofParts')}>{shown(partsWeightGrams)}</AmountRow>
        <AmountRow label={t('admin.bundle.ofBundle')}>{shown(variant.weightGrams)}</AmountRow>
      </dl>
      {partsWeightGrams === null && <p className="mt-3 text-muted">{t('admin.bundle.unweighed')}</p>}
      {isOffered && (
        <div className="mt-3 flex flex-wrap justify-end gap-2">
          <TaskButton
            operation={updateProduct}
            input={{ product: product.slug, variants: [{ id: variant.id, weightGrams: partsWeightGrams }] }}
            label="admin.bundle.useWeight"
            done="admin.form.saved"
          />
        </div>
      )}
    </Card>
  );
}
