import type { Metadata } from 'next';
import { StoreFrame } from '@/components/storefront/frame/store-frame';
import { currentShop } from '@/components/storefront/shop';

export async function generateMetadata(): Promise<Metadata> {
  const { name, tagline } = (await currentShop()).profile;
  // Next.js would put the page's title in place of a `%s` in the name too.
  const template = `%s · ${name.replaceAll('%s', '%\u2060s')}`;
  return { title: { default: name, template }, description: tagline || undefined };
}

export default StoreFrame;
