import type { AdminPanel } from './admin-panels';
import type { Block, OwnTheme, StorefrontPage } from './storefront';

/** What a configuration adds to the screens. */
export interface Screens {
  /** Lists and forms in the admin. */
  panels: AdminPanel[];
  /** Beside Market, Atelier and Studio on the Look screen. */
  themes: OwnTheme[];
  /** On every store's hostname, inside its header and footer. */
  pages: StorefrontPage[];
  /** Within a slot, in this order. */
  blocks: Block[];
}

let registered: Screens = { panels: [], themes: [], pages: [], blocks: [] };

export function registerScreens(screens: Screens): void {
  registered = screens;
}

export const ownScreens = (): Screens => registered;
