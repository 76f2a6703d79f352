import { cache } from 'react';
import { currentShop } from '@/components/storefront/shop';
import { getRelatedProducts, type RelatedProducts } from '@/lib/engine/marketing/relations/suggestions';

/** Read once for a page, which shows it in several places. */
export const relatedTo = cache(
  async (slug: string): Promise<RelatedProducts> => (await currentShop()).ask(getRelatedProducts, { slug }),
);
