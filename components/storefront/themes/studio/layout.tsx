import { clsx } from 'clsx';
import type { ReactNode } from 'react';
import { FooterMenu, SmallPrint, StoreEmail } from '@/components/storefront/frame/footer-parts';
import { HeaderActions, HeaderSearch, StoreMark } from '@/components/storefront/frame/header-parts';
import { MenuBar } from '@/components/storefront/frame/menu-bar';
import { MenuDrawer } from '@/components/storefront/frame/menu-drawer';
import { ViewMenus } from '@/components/storefront/frame/view-menus';
import { BannerWords } from '@/components/storefront/home/banner-words';
import { NewsletterSignUp } from '@/components/storefront/newsletter/sign-up';
import { Gallery } from '@/components/storefront/product/gallery';
import { ProductSummary } from '@/components/storefront/product/product-summary';
import { ProductTrail } from '@/components/storefront/product/product-trail';
import { currentShop } from '@/components/storefront/shop';
import { displayTitle, pageWidth } from '@/components/storefront/styles';
import type { BannerProps, ThemeLayout } from '@/components/storefront/themes/theme';
import { Picture } from '@/components/ui/picture';
import type { ShopProduct } from '@/lib/engine/catalog/product-views';
import './theme.css';

function Header(): ReactNode {
  return (
    <header className="flex flex-col border-line border-b">
      <div className={`${pageWidth} flex min-h-16 items-center gap-1 py-2 lg:gap-8 lg:py-0`}>
        <StoreMark className="me-auto lg:max-w-sm lg:shrink-0" />
        <MenuBar most={6} className="*:gap-7" />
        <HeaderActions className="max-lg:me-2" />
        <MenuDrawer side="end" />
      </div>
      <div className="border-line bg-surface max-lg:border-t lg:order-first lg:border-b">
        <div className={`${pageWidth} flex items-center justify-end gap-2`}>
          <HeaderSearch className="me-auto min-w-0 max-w-md grow" />
          <div className="-me-2 flex shrink-0">
            <ViewMenus />
          </div>
        </div>
      </div>
    </header>
  );
}

function Banner({ image, ...words }: BannerProps): ReactNode {
  return (
    <section className={clsx('relative border-line border-b', !words.leadsPage && 'shelf border-t')}>
      {image && (
        <div className="md:absolute md:inset-0">
          <Picture
            image={image}
            alt=""
            sizes="(min-width: 48rem) 100vw, 160vw"
            priority={words.leadsPage}
            className="*:object-right max-md:aspect-8/7 md:h-full rtl:-scale-x-100"
          />
        </div>
      )}
      {/* The wash keeps the words readable on any picture. */}
      <div className="relative from-page/95 via-35% via-page/75 to-60% to-transparent md:bg-linear-to-r md:rtl:bg-linear-to-l">
        <div className={clsx(pageWidth, 'flex items-end py-10 md:py-16', image && 'md:min-h-[min(48vw,46rem)]')}>
          <div className={image ? 'md:w-[44%]' : 'max-w-4xl md:pt-16'}>
            <BannerWords {...words} />
          </div>
        </div>
      </div>
    </section>
  );
}

function ProductTop({ product }: { product: ShopProduct }): ReactNode {
  return (
    <div className="border-line border-b">
      <div className="mx-auto grid max-w-(--page-width) grid-cols-1 items-start md:grid-cols-2">
        <div className="md:sticky md:top-0 md:order-last [&_fieldset]:gap-px [&_label]:ring-offset-0">
          <Gallery product={product} />
        </div>
        <div className="h-full border-line px-4 pt-6 pb-12 sm:px-8 sm:pt-10 md:border-e lg:pe-20">
          <ProductTrail product={product} />
          <div className="lg:mt-12">
            <ProductSummary product={product} />
          </div>
        </div>
      </div>
    </div>
  );
}

async function Footer(): Promise<ReactNode> {
  const { name, tagline } = (await currentShop()).profile;
  return (
    <footer className="mt-20 border-line border-t sm:mt-28">
      <div className={`${pageWidth} grid gap-x-8 lg:grid-cols-3`}>
        <div className="max-w-xs space-y-3 py-10">
          {tagline && <p className="text-muted text-sm/6">{tagline}</p>}
          <StoreEmail />
          <NewsletterSignUp className="pt-5" />
        </div>
        <FooterMenu className="grid grid-cols-2 gap-y-8 *:border-line *:border-s *:ps-3 max-lg:pb-10 sm:grid-cols-3 sm:*:px-5 lg:col-span-2 lg:*:py-10" />
      </div>
      <div className="border-line border-t">
        <div className={`${pageWidth} flex flex-wrap items-end justify-between gap-6 py-8`}>
          <p className={`${displayTitle} text-accent`}>{name}</p>
          <SmallPrint className="text-muted" />
        </div>
      </div>
    </footer>
  );
}

export const layout: ThemeLayout = { Header, Banner, ProductTop, Footer };
