import type { ReactNode } from 'react';
import { ActionForm } from '@/components/storefront/action-form';
import { productPath } from '@/components/storefront/addresses';
import { addToCart } from '@/components/storefront/product/add-to-cart';
import { variantChoices } from '@/components/storefront/product/variant-choices';
import { currentShop } from '@/components/storefront/shop';
import { ShopLink } from '@/components/storefront/shop-link';
import { eyebrow } from '@/components/storefront/styles';
import { Button } from '@/components/ui/button';
import { buttonClass } from '@/components/ui/button-class';
import type { ShopProduct } from '@/lib/engine/catalog/product-views';
import { ExtraRow } from './extra-row';
import { relatedTo } from './related-to';

/** The products of a group, each bought by itself. */
export async function Members({ product }: { product: ShopProduct }): Promise<ReactNode> {
  const [{ t }, { members }] = await Promise.all([currentShop(), relatedTo(product.slug)]);
  if (members.length === 0) return null;
  return (
    <section className="mt-8">
      <h2 className={`${eyebrow} mb-3`}>{t('storefront.related.members')}</h2>
      <ul className="space-y-3">
        {members.map((member) => (
          <ExtraRow key={member.id} product={member}>
            <BuyMember member={member} />
          </ExtraRow>
        ))}
      </ul>
    </section>
  );
}

async function BuyMember({ member }: { member: ShopProduct }): Promise<ReactNode> {
  const { t } = await currentShop();
  const { slug, name, isGroup, externalUrl } = member;
  if (!member.variants.some(({ inStock }) => inStock)) {
    return <span className="shrink-0 text-muted text-sm">{t('storefront.catalog.soldOut')}</span>;
  }
  if (isGroup || externalUrl || member.variants.length > 1) {
    return (
      <ShopLink href={productPath(slug)} className={buttonClass({ tone: 'secondary', className: 'shrink-0' })}>
        {t(externalUrl ? 'storefront.related.view' : 'storefront.related.choose')}
      </ShopLink>
    );
  }
  const options = variantChoices(member, t).groups.map(({ field, choices }) => [field, choices[0]?.value]);
  const hidden = { slug, quantity: '1', ...Object.fromEntries(options) };
  return (
    <ActionForm action={addToCart} hidden={hidden} className="max-w-1/2 shrink-0">
      <Button type="submit" aria-label={t('storefront.related.addNamed', { name })}>
        {t('storefront.related.add')}
      </Button>
    </ActionForm>
  );
}
