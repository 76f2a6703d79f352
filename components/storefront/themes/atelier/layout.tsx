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
import { pageBody, pageTitle, pageWidth } from '@/components/storefront/styles';
import type { BannerProps, ThemeLayout } from '@/components/storefront/themes/theme';
import { Picture } from '@/components/ui/picture';
import type { ShopProduct } from '@/lib/engine/catalog/product-views';
import './theme.css';

function Header(): ReactNode {
  return (
    <header className="border-line border-b">
      <div className="flex justify-center bg-surface px-2 empty:hidden sm:justify-end sm:px-6">
        <ViewMenus />
      </div>
      <div
        className={`${pageWidth} grid grid-cols-[minmax(4.5rem,1fr)_auto_minmax(4.5rem,1fr)] items-center gap-x-1 pt-3 lg:grid-cols-[minmax(16rem,1fr)_auto_minmax(16rem,1fr)] lg:gap-x-8 lg:pt-7 lg:pb-4 max-lg:pb-2`}
      >
        <MenuDrawer />
        <StoreMark className="justify-center text-center" />
        <HeaderActions className="justify-self-end" />
        <HeaderSearch className="max-lg:col-span-full max-lg:mt-1 lg:order-first lg:w-64" />
      </div>
      <MenuBar className={`${pageWidth} *:justify-center *:gap-10`} />
    </header>
  );
}

function Banner({ image, ...words }: BannerProps): ReactNode {
  return (
    <section className={words.leadsPage ? undefined : 'shelf'}>
      <div className={image ? 'py-10 lg:py-12' : 'bg-surface py-16 sm:py-28'}>
        <div className="mx-auto max-w-6xl px-4 text-center *:mx-auto">
          <BannerWords {...words} />
        </div>
      </div>
      {image && (
        <Picture
          image={image}
          alt=""
          sizes="(min-width: 48rem) 100vw, 140vw"
          priority={words.leadsPage}
          className="aspect-4/3 max-h-176 w-full *:object-[center_75%] md:aspect-9/4"
        />
      )}
    </section>
  );
}

function ProductTop({ product }: { product: ShopProduct }): ReactNode {
  return (
    <div className={pageBody}>
      <ProductTrail product={product} />
      <div className="grid grid-cols-1 items-start gap-8 md:grid-cols-[minmax(0,3fr)_minmax(20rem,2fr)] lg:gap-20">
        <div className="md:sticky md:top-8">
          <Gallery product={product} thumbnails="beside" />
        </div>
        <div className="lg:pt-10">
          <ProductSummary product={product} />
        </div>
      </div>
    </div>
  );
}

async function Footer(): Promise<ReactNode> {
  const { name, tagline } = (await currentShop()).profile;
  return (
    <footer className="mt-20 bg-surface text-center sm:mt-32">
      <div className={`${pageWidth} pt-14 pb-8 sm:pt-20`}>
        <p className={pageTitle}>{name}</p>
        {tagline && <p className="mx-auto mt-4 mb-3 max-w-lg text-balance text-muted">{tagline}</p>}
        <StoreEmail />
        <NewsletterSignUp className="mx-auto mt-10 max-w-md" />
        <FooterMenu className="mt-12 flex flex-wrap justify-center gap-y-10 border-line border-y py-12 *:w-1/2 *:px-2 sm:*:w-56" />
        <SmallPrint className="mt-8 text-muted" />
      </div>
    </footer>
  );
}

export const layout: ThemeLayout = { Header, Banner, ProductTop, Footer };
