import type { EmbeddedProduct, EmbeddedVariant, Price } from '@/components/embed/contract';
import { variantWith } from '@/components/storefront/product/variant-choices';
import { addToCart, cartButton } from './cart';
import { button, fill, link, make, picture, withRole } from './dom';
import { checkoutLink, type Shop } from './shop';

export function priceTag({ look }: Shop, { price, listPrice }: Price): HTMLElement {
  const was = listPrice && make('s', 'muted', make('span', 'unseen', ` ${look.words.was} `), listPrice);
  return make('p', 'price', make('span', {}, price), was);
}

export const deadButton = (text: string): HTMLElement =>
  make('button', { type: 'button', className: 'button', disabled: true }, text);

interface Choosing {
  action(variant: EmbeddedVariant): HTMLElement;
  onChoice?(variant: EmbeddedVariant): void;
}

/** A price, a menu for each option, and a button, which all follow the choice. */
function chooser(shop: Shop, product: EmbeddedProduct, { action, onChoice }: Choosing): HTMLElement {
  const { words } = shop.look;
  const { groups, variants } = product;
  if (variants.length === 0)
    return make('div', 'stack', priceTag(shop, product), link('button', product.url, words.view));

  const suggested = variants.find(({ inStock }) => inStock) ?? variants[0];
  const menus = groups.map(({ choices }, at) => {
    const options = choices.map(({ value }) => make('option', { value, selected: value === suggested?.values[at] }));
    return make('select', { onchange: follow }, ...options);
  });
  const terms = withRole('status', make('div', {}));
  const slot = make('div', 'stack');
  const obstacleTo = (variant?: EmbeddedVariant): string =>
    variant?.inStock ? '' : variant ? words.soldOut : words.unavailable;

  function follow(): void {
    const chosen = menus.map(({ value }) => value);
    for (const [at, menu] of menus.entries()) {
      for (const option of menu.options) {
        const instead = chosen.map((value, index) => (index === at ? option.value : value));
        const label = groups[at]?.choices[option.index]?.label;
        fill(option, [label, obstacleTo(variantWith(variants, instead))].filter(Boolean).join(' – '));
      }
    }
    const variant = variantWith(variants, chosen);
    fill(terms, priceTag(shop, variant ?? product), variant?.onBackOrder && make('p', 'muted', words.onBackOrder));
    fill(slot, variant?.inStock ? action(variant) : deadButton(obstacleTo(variant)));
    if (variant) onChoice?.(variant);
  }
  follow();
  const fields = menus.map((menu, at) => make('label', {}, make('span', {}, groups[at]?.name), menu));
  return make('div', 'stack', terms, fields.length > 0 && make('div', 'fields', ...fields), slot);
}

/** In a dialog, which has the name as its title, `beforeAdding` closes that. */
export function productView(shop: Shop, product: EmbeddedProduct, beforeAdding?: () => void): HTMLElement {
  const { words } = shop.look;
  const frame = make('div', {});
  const add = (variantId: string): void => {
    beforeAdding?.();
    addToCart(shop, variantId);
  };
  if (product.image) fill(frame, picture(product.image));
  const choice = chooser(shop, product, {
    action: ({ id }) => button('button', () => add(id), words.add),
    onChoice: ({ image }) => product.image && fill(frame, picture(image ?? product.image)),
  });
  const details = product.variants.length > 0 && link('plain', product.url, words.view);
  const about = make(
    'div',
    'stack',
    !beforeAdding && make('h2', {}, product.name),
    product.summary && make('p', 'muted', product.summary),
    choice,
    make('div', 'row', details, !beforeAdding && cartButton(shop, false)),
  );
  return make('div', 'product', product.image && frame, about);
}

/** Leads straight to the checkout, with whatever else the page's cart holds. */
export function buyButton(shop: Shop, product: EmbeddedProduct): HTMLElement {
  const { look, basket } = shop;
  const slot = make('div', 'stack');
  let chosen = '';
  const draw = (): HTMLElement => {
    const lines = basket.quantityOf(chosen) ? basket.lines() : [{ variantId: chosen, quantity: 1 }, ...basket.lines()];
    fill(slot, checkoutLink(shop, lines, look.words.buy));
    return slot;
  };
  const choice = chooser(shop, product, {
    action({ id }) {
      chosen = id;
      return draw();
    },
  });
  basket.watch(draw);
  return make('div', 'panel buy stack', make('p', 'name', product.name), choice);
}
