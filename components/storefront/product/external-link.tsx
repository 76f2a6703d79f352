import { ArrowUpRight } from 'lucide-react';
import type { ReactNode } from 'react';
import { currentShop } from '@/components/storefront/shop';
import { buttonClass } from '@/components/ui/button-class';

/** Stands in for Add to cart. */
export async function ExternalLink({ url, text }: { url: string; text: string }): Promise<ReactNode> {
  const { t } = await currentShop();
  return (
    <div className="mt-6">
      <a
        href={url}
        rel="nofollow sponsored noopener"
        className={buttonClass({ size: 'large', className: 'w-full py-2' })}
      >
        <span className="wrap-anywhere">{text || t('storefront.product.buyElsewhere')}</span>
        <ArrowUpRight aria-hidden className="size-4 shrink-0" />
      </a>
      <p className="wrap-anywhere mt-2 text-muted text-sm">
        {t('storefront.product.soldAt', { site: URL.parse(url)?.hostname ?? url })}
      </p>
    </div>
  );
}
