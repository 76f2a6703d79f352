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
import { pageBody, pageWidth, sectionTitle } from '@/components/storefront/styles';
import type { BannerProps, ThemeLayout } from '@/components/storefront/themes/theme';
import { Picture } from '@/components/ui/picture';
import type { ShopProduct } from '@/lib/engine/catalog/product-views';
import './theme.css';

function Header(): ReactNode {
  return (
    <header className="flex flex-col-reverse border-line border-b lg:flex-col">
      <div className={`${pageWidth} grid grid-cols-[auto_1fr_auto] items-center gap-1 py-3 lg:gap-10 lg:pt-5`}>
        <MenuDrawer />
        <StoreMark />
        <HeaderActions className="lg:order-last" />
        <HeaderSearch className="mx-auto w-full max-lg:col-span-full max-lg:mt-1.5 lg:max-w-xl" />
      </div>
      <div className="max-lg:bg-surface">
        <div className={`${pageWidth} flex items-center gap-6 lg:pb-3`}>
          <MenuBar className="-ms-4 grow" />
          <div className="ms-auto -me-2 flex shrink-0">
            <ViewMenus />
          </div>
        </div>
      </div>
    </header>
  );
}

function Banner({ image, ...words }: BannerProps): ReactNode {
  return (
    <section className={`${pageWidth} ${words.leadsPage ? 'mt-4 sm:mt-8' : 'shelf'}`}>
      <div className="on-accent flex flex-col-reverse overflow-clip rounded-card md:flex-row">
        <div
          className={
            image
              ? 'self-center p-6 max-md:w-full sm:p-10 md:w-5/12 lg:p-14'
              : 'mx-auto max-w-3xl px-6 py-14 text-center sm:py-24'
          }
        >
          <BannerWords {...words} />
        </div>
        {image && (
          <Picture
            image={image}
            alt=""
            sizes="(min-width: 80rem) 60rem, (min-width: 48rem) 80vw, 120vw"
            priority={words.leadsPage}
            className="max-md:aspect-3/2 md:min-h-[min(40vw,32rem)] md:w-7/12"
          />
        )}
      </div>
    </section>
  );
}

function ProductTop({ product }: { product: ShopProduct }): ReactNode {
  return (
    <div className={pageBody}>
      <ProductTrail product={product} />
      <div className="grid grid-cols-1 items-start gap-6 md:grid-cols-2 lg:gap-8">
        <div className="md:sticky md:top-8">
          <Gallery product={product} />
        </div>
        <div className="rounded-card border-line md:border-2 md:p-6 lg:p-10">
          <ProductSummary product={product} />
        </div>
      </div>
    </div>
  );
}

async function Footer(): Promise<ReactNode> {
  const { name, tagline } = (await currentShop()).profile;
  return (
    <footer className="on-accent mt-16 rounded-t-card sm:mx-4 sm:mt-24">
      <div className={`${pageWidth} grid gap-10 pt-12 pb-8 lg:grid-cols-5 lg:pt-16`}>
        <div className="max-w-sm space-y-3 lg:col-span-2">
          <p className={sectionTitle}>{name}</p>
          {tagline && <p className="text-sm/6">{tagline}</p>}
          <StoreEmail />
          <NewsletterSignUp className="pt-5" />
        </div>
        <FooterMenu className="grid grid-cols-2 gap-8 sm:grid-cols-3 lg:col-span-3" />
        <SmallPrint className="col-span-full border-current/25 border-t pt-6" />
      </div>
    </footer>
  );
}

export const layout: ThemeLayout = { Header, Banner, ProductTop, Footer };
