import type { ComponentType } from 'react';
import type { ShopProduct } from '@/lib/engine/catalog/product-views';
import type { Link } from '@/lib/engine/content/links/read-links';
import type { Palette } from '@/lib/engine/tenancy/palette';
import type { Theme } from '@/lib/engine/tenancy/theme';
import type { MessageKey } from '@/lib/platform/i18n/messages';

export interface BannerProps {
  title: string;
  body: string;
  image: string | null;
  button: Link | null;
  /** The first section holds the page's heading and its largest picture. */
  leadsPage: boolean;
}

/** What a theme's `layout.tsx` exports. It arranges the shared parts, and its `theme.css` restyles them. */
export interface ThemeLayout {
  Header: ComponentType;
  Footer: ComponentType;
  Banner: ComponentType<BannerProps>;
  /** The breadcrumbs, the gallery and the summary. */
  ProductTop: ComponentType<{ product: ShopProduct }>;
}

/** A rectangle on a page 120 wide and 84 high. */
export type Block = [colour: keyof Palette, x: number, y: number, width: number, height: number, radius?: number];

/** What a theme's `about.ts` exports, for the Look screen. */
export interface AboutTheme {
  title: string;
  description: MessageKey;
  /** Choosing the theme chooses these too. */
  style: Pick<Theme, 'headingFont' | 'bodyFont' | 'corners'>;
  palette: Palette;
  sketch: Block[];
}
