import { cache } from 'react';
import type { z } from 'zod';
import { currentShop } from '@/components/storefront/shop';
import { getMenus } from '@/lib/engine/content/menus/shop-menus';

/** Read once for each page. */
export const currentMenus = cache(
  async (): Promise<z.output<typeof getMenus.output>> => (await currentShop()).ask(getMenus, {}),
);
