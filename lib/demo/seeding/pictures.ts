import type { DemoCategory, DemoProduct, DemoStore } from '@/lib/demo/demo-types';
import { type Figure, row } from '@/lib/demo/drawing/figure';
import { photograph } from '@/lib/demo/drawing/scenes';
import type { Svg } from '@/lib/demo/drawing/svg';

const inFirstColour = ({ draw, colours }: DemoProduct): Figure => draw(Object.values(colours)[0] ?? '');

/** Walls take turns down the list of newest products, so that neighbours on the home page differ. */
function wallAt({ studio }: DemoStore, place: number): string {
  return studio.walls[place % studio.walls.length] ?? studio.bannerWall;
}

export function productPictures(store: DemoStore, product: DemoProduct, place: number): { svg: Svg; alt: string }[] {
  const wall = wallAt(store, place);
  const colours = Object.entries(product.colours);
  const pictures = colours.map(([name, colour]) => ({
    svg: photograph(product.draw(colour), 'product', store.studio, wall),
    alt: colours.length > 1 ? `${product.name} in ${name.toLowerCase()}` : product.name,
  }));
  if (!product.closeUp) return pictures;
  const closeUp = photograph(inFirstColour(product), 'closeUp', store.studio, wall);
  return [...pictures, { svg: closeUp, alt: `${product.name}, close up` }];
}

export function categoryPicture(store: DemoStore, { pictured }: Pick<DemoCategory, 'pictured'>, place: number): Svg {
  return photograph(row(pictured.map(inFirstColour)), 'category', store.studio, wallAt(store, place));
}

export function bannerPicture({ banner, bannerFraming, studio }: DemoStore): Svg {
  return photograph(banner(), bannerFraming, studio, studio.bannerWall);
}
