import type { Metadata } from 'next';
import { StoreFrame } from '@/components/storefront/frame/store-frame';
import { currentShop } from '@/components/storefront/shop';

export async function generateMetadata(): Promise<Metadata> {
  const { name, tagline } = (await currentShop()).profile;
  // No title template: Next.js would take a `%s` in the name, and a `$$` or `$&` in a page's title, for patterns.
  return { title: name, description: tagline || undefined };
}

export default StoreFrame;
