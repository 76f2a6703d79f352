import { productPath } from '@/components/storefront/addresses';
import { type Shop, trailTo } from '@/components/storefront/shop';
import type { ShopProduct } from '@/lib/engine/catalog/product-views';
import { getFeedBatch } from '@/lib/engine/content/seo/feed';
import { asGtin } from '@/lib/engine/content/seo/gtin';
import { imageUrl } from '@/lib/platform/files/image-urls';
import { toDecimal } from '@/lib/platform/money/amounts';
import { plainText, shortened } from '@/lib/platform/text/plain-text';
import { toXml, XML_DECLARATION } from '@/lib/platform/text/xml';

// Google's own.
const limits = { title: 150, description: 5000, label: 70, furtherImages: 10 };

function itemsOf(shop: Shop, product: ShopProduct): object[] {
  const { profile, currency } = shop;
  const { name, manufacturer, model, images, variants } = product;
  const money = (amount: number): string => `${toDecimal(amount, currency)} ${currency}`;
  const description = shortened(plainText(product.description) || name, limits.description);
  const trail = trailTo(shop, product).map((category) => category.name);
  return variants.map((variant) => {
    const keys = new Set([variant.image ?? [], ...images.map(({ key }) => key)].flat());
    const [image, ...furtherImages] = [...keys].map((key) => profile.url + imageUrl(key));
    const { special } = variant;
    const gtin = asGtin(variant.barcode);
    return {
      'g:id': variant.id,
      'g:item_group_id': variants.length > 1 ? product.id : undefined,
      'g:title': shortened([name, ...Object.values(variant.options)].join(', '), limits.title),
      'g:description': description,
      'g:link': profile.url + shop.href(productPath(product.slug)),
      'g:image_link': image,
      'g:additional_image_link': furtherImages.slice(0, limits.furtherImages),
      'g:availability': variant.onBackOrder ? 'backorder' : variant.inStock ? 'in_stock' : 'out_of_stock',
      'g:price': money(variant.regularPrice),
      'g:sale_price': special ? money(variant.price) : undefined,
      'g:sale_price_effective_date': special?.endsAt
        ? `${special.startsAt}/${special.endsAt}`.replace(/\.\d+Z/g, 'Z')
        : undefined,
      'g:product_type': trail.join(' > ') || undefined,
      'g:brand': manufacturer ? shortened(manufacturer, limits.label) : undefined,
      'g:gtin': gtin,
      'g:mpn': model && model.length <= limits.label ? model : undefined,
      'g:identifier_exists': gtin || (manufacturer && model) ? undefined : 'no',
    };
  });
}

/** RSS 2.0 for Google Merchant Center, a batch at a time, so that a large catalogue is never in memory whole. */
export async function* googleFeed(shop: Shop): AsyncGenerator<string> {
  const { name, url, tagline } = shop.profile;
  yield `${XML_DECLARATION}<rss version="2.0" xmlns:g="http://base.google.com/ns/1.0"><channel>`;
  yield toXml({ title: name, link: url + shop.href('/'), description: tagline || name });
  let after: string | undefined;
  do {
    const { items, next } = await shop.ask(getFeedBatch, { after });
    // Google lists only what is bought on the page that it links to, and a group's members have entries of their own.
    const own = items.filter(({ isGroup, externalUrl }) => !isGroup && !externalUrl);
    yield toXml({ item: own.flatMap((product) => itemsOf(shop, product)) });
    after = next ?? undefined;
  } while (after);
  yield '</channel></rss>';
}
