import { currentShop } from '@/components/storefront/shop';
import type { ThemeLayout } from './theme';

export async function currentLayout(): Promise<ThemeLayout> {
  const { theme } = (await currentShop()).profile;
  return (await import(`./${theme.layout}/layout.tsx`)).layout;
}
