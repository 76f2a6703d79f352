import type { EmbeddedProduct, Exhibit } from '@/components/embed/contract';
import { addToCart, cartButton } from './cart';
import { openDialog } from './dialog';
import { button, labelled, link, make, picture } from './dom';
import { deadButton, priceTag, productView } from './product';
import type { Shop } from './shop';

function openProduct(shop: Shop, product: EmbeddedProduct): void {
  const { element, body } = openDialog(shop.look, 'sheet', product.name);
  body.append(productView(shop, product, () => element.close()));
}

function actionFor(shop: Shop, product: EmbeddedProduct): HTMLElement {
  const { words } = shop.look;
  const [first, second] = product.variants;
  if (product.isSoldOut) return deadButton(words.soldOut);
  if (!first) return link('button quiet', product.url, words.view);
  if (second) return button('button quiet', () => openProduct(shop, product), words.choose);
  return button('button quiet', () => addToCart(shop, first.id), words.add);
}

function card(shop: Shop, product: EmbeddedProduct): HTMLElement {
  const action = actionFor(shop, product);
  return make(
    'li',
    {},
    link('name', product.url, picture(product.image), product.name),
    product.listPrice && !product.isSoldOut && make('span', 'badge', shop.look.words.sale),
    priceTag(shop, product),
    labelled(`${action.textContent}: ${product.name}`, action),
  );
}

export function listView(shop: Shop, products: EmbeddedProduct[], list: NonNullable<Exhibit['list']>): HTMLElement {
  const links = make('div', 'row', cartButton(shop, false), link('plain', list.url, list.more));
  return make(
    'section',
    'panel stack',
    make('header', {}, make('h2', {}, list.title), links),
    products.length > 0
      ? make('ul', 'cards', ...products.map((product) => card(shop, product)))
      : make('p', 'muted', list.whenEmpty),
  );
}
