import type { ReactNode } from 'react';
import { Home } from '@/components/storefront/home/home';
import { currentShop } from '@/components/storefront/shop';
import { listProducts } from '@/lib/engine/search/shop-products';

/** No page is made at build time, and each is cached whole after its first visit. */
export const generateStaticParams = (): [] => [];

export default async function HomePage(): Promise<ReactNode> {
  const { ask } = await currentShop();
  return <Home newest={(await ask(listProducts, { limit: 8 })).items} />;
}
