import type { z } from 'zod';
import type { DemoProduct } from '@/lib/demo/demo-types';
import type { newVariant } from '@/lib/engine/catalog/product-input';
import { chanceFor } from './chance';

/** An EAN-13 from the range kept for use inside a shop, so that it is no real product's. */
function barcodeFor(sku: string): string {
  const digits = `20${chanceFor(sku).between(1_000_000_000, 9_999_999_999)}`;
  const sum = [...digits].reduce((total, digit, place) => total + Number(digit) * (place % 2 ? 3 : 1), 0);
  return `${digits}${(10 - (sum % 10)) % 10}`;
}

const skuPart = (value: string): string => value.replace(/\W/g, '').slice(0, 3).toUpperCase();

/** One for each colour in each size. `imageKeys` begins with a picture of each colour. */
export function variantsOf(product: DemoProduct, imageKeys: string[]): z.input<typeof newVariant>[] {
  const { model, price, listPrice, grams, soldOut, colourOption = 'Color', sizes = { '': 0 } } = product;
  const colours = Object.keys(product.colours);
  const chance = chanceFor(model);
  return colours.flatMap((colour, place) =>
    Object.entries(sizes).map(([size, extra], step) => {
      const options = { ...(colours.length > 1 && { [colourOption]: colour }), ...(size && { Size: size }) };
      const sku = [model, ...Object.values(options).map(skuPart)].join('-');
      return {
        options,
        sku,
        barcode: barcodeFor(sku),
        price: price + extra,
        listPrice: listPrice && listPrice + extra,
        weightGrams: Math.round(grams * (1 + step / 4)),
        image: colours.length > 1 ? imageKeys[place] : null,
        stock: soldOut === true || soldOut === colour ? 0 : chance.between(14, 60),
      };
    }),
  );
}
