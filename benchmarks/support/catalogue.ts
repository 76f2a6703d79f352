// Products of one variant and no picture. A category, and a search for one kind of thing, each hold a fiftieth of them.

import { check, type Site } from './http';
import { finishJob } from './running-mall';

export const CATEGORIES = 50;
export const STOCK = 100_000;

const wordsOf = (text: string): string[] => text.split(/\s+/);
const LOOKS = wordsOf(`Airy Alpine Antique Brushed Charcoal Dappled Faded Folding Glazed Hammered Heritage Indigo Matte
  Narrow Ochre Polished Quilted Ribbed Sturdy Woven`);
const MATERIALS = wordsOf('Birch Bronze Cork Felt Granite Hemp Maple Pewter Porcelain Wool');
export const THINGS = wordsOf(`Apron Armchair Barrel Beaker Bench Bookend Broom Carafe Coaster Colander Compass Cradle
  Curtain Decanter Doormat Easel Funnel Goblet Grater Hamper Hanger Inkwell Journal Ladle Mallet Mitten Mortar Napkin
  Ottoman Paddle Pitcher Poncho Quiver Rucksack Satchel Saucer Scissors Shovel Sieve Slipper Spatula Tankard Thermos
  Thimble Trivet Trowel Tumbler Tureen Wardrobe Whistle`);

export interface BenchProduct {
  slug: string;
  name: string;
  sku: string;
  description: string;
  /** In cents. */
  price: number;
  category: number;
}

const twoDigits = (number: number): string => `${number}`.padStart(2, '0');
export const categorySlug = (category: number): string => `category-${twoDigits(category)}`;
export const anyBelow = (count: number): number => Math.floor(Math.random() * count);

export function productAt(index: number): BenchProduct {
  const row = Math.floor(index / CATEGORIES);
  const look = LOOKS[(index * 3 + row) % LOOKS.length];
  const what = `${look} ${MATERIALS[Math.floor(index / 3) % MATERIALS.length]} ${THINGS[(index + row) % THINGS.length]}`;
  return {
    slug: `p-${index}`,
    name: `${what} ${index}`,
    sku: `SKU${index}`,
    description: `This ${what.toLowerCase()} comes from a small workshop, where each piece is checked before it leaves. It is packed in paper, and we mend it free of charge.`,
    price: 500 + ((index * 41) % 19_500),
    category: index % CATEGORIES,
  };
}

const HEADINGS =
  'Handle,Title,Body (HTML),Type,Option1 Name,Option1 Value,Variant SKU,Variant Inventory Tracker,Variant Inventory Qty,Variant Price';

/** With `makers`, the products take turns at so many manufacturers: `Maker 0` and on. */
export function shopifyFile(count: number, makers = 0): Uint8Array {
  const rows = Array.from({ length: count }, (_, index) => {
    const { slug, name, description, category, sku, price } = productAt(index);
    const amount = `${Math.floor(price / 100)}.${twoDigits(price % 100)}`;
    return `${slug},${name},"${description}",Category ${twoDigits(category)},Title,Default Title,${sku},shopify,${STOCK},${amount}${makers ? `,Maker ${index % makers}` : ''}`;
  });
  return Buffer.from([makers ? `${HEADINGS},Vendor` : HEADINGS, ...rows].join('\n'));
}

export async function stockStore(staff: Site, count: number, makers = 0): Promise<void> {
  const { products } = await finishJob<{ products: number }>(staff, 'POST /admin/imports', shopifyFile(count, makers));
  check(products === count, `${products} of ${count} products were imported`);
}
