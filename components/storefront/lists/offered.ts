import { notFound } from 'next/navigation';
import { currentShop } from '@/components/storefront/shop';

/** For a page, before it asks anyone to sign in. */
export async function requireOffered(feature: 'offersWishLists' | 'offersRegistries'): Promise<void> {
  if (!(await currentShop()).profile[feature]) notFound();
}
