import { PackageOpen } from 'lucide-react';
import type { ReactNode } from 'react';
import { BannerSlot } from '@/components/storefront/banners/banner-slot';
import { ProductGrid } from '@/components/storefront/catalog/product-grid';
import { EmptyState } from '@/components/storefront/empty-state';
import { Shelf } from '@/components/storefront/shelf';
import { currentShop } from '@/components/storefront/shop';
import { currentLayout } from '@/components/storefront/themes/current-layout';
import { getHome, type ShopSection } from '@/lib/engine/content/home/shop-home';
import { CategoryTiles } from './category-tiles';
import { Makers } from './makers';
import { Story } from './story';

export async function Home(): Promise<ReactNode> {
  const { profile, ask, t } = await currentShop();
  const { sections, hasProducts } = await ask(getHome, {});
  const [first, ...others] = sections;
  return (
    <>
      {first?.kind !== 'banner' && <h1 className="sr-only">{profile.name}</h1>}
      {first && <Section section={first} leadsPage />}
      <BannerSlot place="home" />
      {others.map((section) => (
        <Section key={section.id} section={section} leadsPage={false} />
      ))}
      {!hasProducts && (
        <EmptyState icon={PackageOpen} title={t('storefront.home.emptyTitle')} body={t('storefront.home.emptyBody')} />
      )}
    </>
  );
}

async function Section({ section, leadsPage }: { section: ShopSection; leadsPage: boolean }): Promise<ReactNode> {
  const { Banner } = await currentLayout();
  const { kind, title, body, image, button, categories, manufacturers, products } = section;
  if (kind === 'banner') return <Banner {...{ title, body, image, button, leadsPage }} />;
  if (kind === 'story') return <Story section={section} />;
  return (
    <Shelf title={title} more={button?.href}>
      {categories.length > 0 && <CategoryTiles categories={categories} />}
      {manufacturers.length > 0 && <Makers manufacturers={manufacturers} />}
      {products.length > 0 && <ProductGrid products={products} leadsPage={leadsPage} />}
    </Shelf>
  );
}
