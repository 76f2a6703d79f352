import { cache } from 'react';
import { currentShop } from '@/components/storefront/shop';
import { ownScreens } from '@/lib/engine/extensions/registry';
import type { ThemeLayout } from './theme';

/** A configuration's theme is laid over the one that it is based on, in its parts and in its classes. */
export const currentLayout = cache(async (): Promise<ThemeLayout & { className: string }> => {
  const { layout: name } = (await currentShop()).profile.theme;
  const own = ownScreens().themes.find((theme) => theme.name === name);
  const base = own?.basedOn ?? name;
  const { layout } = await import(`./${base}/layout.tsx`);
  return { ...layout, ...(await own?.layout()), className: own ? `theme-${base} theme-${name}` : `theme-${name}` };
});
