import { ArrowRight } from 'lucide-react';
import type { ReactNode } from 'react';
import { currentShop } from '@/components/storefront/shop';
import { ShopLink } from '@/components/storefront/shop-link';
import { displayTitle, pageBody, pageWidth } from '@/components/storefront/styles';
import { buttonClass } from '@/components/ui/button-class';
import { Picture } from '@/components/ui/picture';
import type { Theme } from '@/lib/engine/tenancy/theme';

interface LayoutProps {
  banner: string;
  children: ReactNode;
}

const layouts: Record<Theme['hero'], (props: LayoutProps) => ReactNode> = {
  split: Split,
  cover: Cover,
  centered: Centered,
};

export async function Hero({ hasProducts }: { hasProducts: boolean }): Promise<ReactNode> {
  const { profile, t } = await currentShop();
  const Layout = layouts[profile.theme.hero];
  const words = (
    <>
      <h1 className={displayTitle}>{profile.headline || t('storefront.home.welcome', { store: profile.name })}</h1>
      {profile.tagline && <p className="mt-5 text-balance text-ink/80 text-lg">{profile.tagline}</p>}
      {hasProducts && (
        <ShopLink href="/products" className={buttonClass({ size: 'large', className: 'mt-8' })}>
          {t('storefront.home.shopNow')}
          <ArrowRight aria-hidden className="size-4 rtl:rotate-180" />
        </ShopLink>
      )}
    </>
  );
  if (profile.bannerImage) return <Layout banner={profile.bannerImage}>{words}</Layout>;
  return (
    <section className="bg-linear-to-b from-accent/10 to-surface px-4 py-16 sm:py-28">
      <div className="mx-auto max-w-3xl text-center">{words}</div>
    </section>
  );
}

function Split({ banner, children }: LayoutProps): ReactNode {
  return (
    <section className={`${pageBody} grid grid-cols-1 items-center gap-8 md:grid-cols-12 md:gap-12`}>
      <div className="md:col-span-5">{children}</div>
      <Picture
        image={banner}
        alt=""
        sizes="(min-width: 80rem) 60rem, (min-width: 48rem) 75vw, 130vw"
        priority
        className="aspect-4/3 rounded-card max-md:order-first md:col-span-7"
      />
    </section>
  );
}

function Cover({ banner, children }: LayoutProps): ReactNode {
  return (
    <section className="relative">
      <div className="md:absolute md:inset-0">
        <Picture
          image={banner}
          alt=""
          sizes="(min-width: 48rem) 100vw, 130vw"
          priority
          className="*:object-right max-md:aspect-4/3 md:h-full"
        />
      </div>
      {/* The wash keeps the words readable on any picture. */}
      <div className="relative from-page/90 via-35% via-page/65 to-60% to-transparent md:bg-linear-to-r md:rtl:bg-linear-to-l">
        <div className={`${pageWidth} flex items-center pt-8 md:min-h-[min(46vw,46rem)] md:py-16`}>
          <div className="md:w-2/5">{children}</div>
        </div>
      </div>
    </section>
  );
}

function Centered({ banner, children }: LayoutProps): ReactNode {
  return (
    <section className={pageBody}>
      <div className="mx-auto max-w-3xl pt-4 pb-10 text-center sm:pb-12">{children}</div>
      <Picture
        image={banner}
        alt=""
        sizes="(min-width: 80rem) 76rem, 100vw"
        priority
        className="aspect-3/2 rounded-card sm:aspect-2/1"
      />
    </section>
  );
}
