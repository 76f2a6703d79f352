import type { Metadata } from 'next';
import { Home } from '@/components/storefront/home/home';
import { publicMetadata } from '@/components/storefront/seo/metadata';
import { currentShop } from '@/components/storefront/shop';

/** No page is made at build time, and each is cached whole after its first visit. */
export async function generateMetadata(): Promise<Metadata> {
  return publicMetadata({
    templates: 'home',
    facts: { description: (await currentShop()).profile.tagline },
    path: '/',
  });
}

export default Home;
