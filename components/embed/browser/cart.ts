import { type Failure, type PricedLine, type PricedLines, writeLines } from '@/components/embed/contract';
import { hasFailed } from './ask';
import { openDialog } from './dialog';
import { button, fill, labelled, link, make, picture, withRole } from './dom';
import { checkoutLink, type Shop } from './shop';

function lineRow({ look, basket }: Shop, line: PricedLine): HTMLElement {
  const { variantId, labels } = line;
  const control = (name: keyof typeof labels, text: string, change: (held: number) => number): HTMLElement => {
    const press = (): boolean => basket.set(variantId, change(basket.quantityOf(variantId)));
    const element = button(name === 'remove' ? 'plain' : 'step', press, text);
    element.id = `${name}-${variantId}`;
    return labelled(labels[name], element);
  };
  const stepper = make(
    'div',
    'stepper',
    control('fewer', '−', (held) => held - 1),
    make('span', {}, String(line.quantity)),
    control('more', '+', (held) => held + 1),
  );
  const about = make(
    'div',
    {},
    link('name', line.url, line.name),
    line.options && make('p', 'muted', line.options),
    line.shortage && make('p', 'danger', line.shortage),
    make(
      'div',
      'row',
      stepper,
      control('remove', look.words.remove, () => 0),
    ),
  );
  return make('li', {}, picture(line.image), about, make('p', {}, line.amount));
}

function emptyCart({ look: { words, cartUrl }, basket }: Shop): HTMLElement {
  const note = make('p', {}, basket.wasHandedOver() ? words.handedOver : words.empty);
  return make('div', 'empty', note, link('button quiet', cartUrl, words.toStoreCart));
}

export function openCart(shop: Shop, firstNotice = ''): void {
  const { look, basket, ask } = shop;
  const { words } = look;
  const { element, body } = openDialog(look, 'drawer', words.cartTitle);
  const notice = withRole('alert', make('p', 'danger', firstNotice));
  const goods = make('div', 'goods');
  const subtotal = withRole('status', make('p', 'subtotal'));
  const onward = make('div', 'onward');
  const leave = button('plain', () => element.close(), words.continue);
  fill(body, notice, goods, make('footer', {}, subtotal, onward, leave));

  function draw(answer: PricedLines | Failure | undefined): void {
    const shadow = goods.getRootNode() as ShadowRoot;
    const focused = goods.contains(shadow.activeElement) && shadow.activeElement;
    const priced = answer && !hasFailed(answer) && answer;
    if (priced) fill(goods, make('ul', {}, ...priced.lines.map((line) => lineRow(shop, line))));
    else
      fill(goods, answer && hasFailed(answer) ? withRole('alert', make('p', 'empty', answer.error)) : emptyCart(shop));
    fill(subtotal, priced && make('span', {}, words.subtotal), priced && make('span', {}, priced.subtotal));
    if (focused) (shadow.getElementById(focused.id) ?? leave).focus();
  }

  async function follow(): Promise<void> {
    const lines = basket.lines();
    const asked = writeLines(lines);
    fill(onward, asked && make('p', 'muted', words.estimate), asked && checkoutLink(shop, lines, words.checkout));
    if (!asked) return draw(undefined);
    const answer = await ask<PricedLines>({ lines: asked });
    if (asked !== writeLines(basket.lines())) return;
    const isSold = (id: string): boolean => hasFailed(answer) || answer.lines.some(({ variantId }) => variantId === id);
    const gone = lines.filter(({ variantId }) => !isSold(variantId));
    if (gone.length === 0) return draw(answer);
    fill(notice, words.gone);
    for (const { variantId } of gone) basket.set(variantId, 0);
  }
  basket.watch(() => element.open && follow());
}

export function addToCart(shop: Shop, variantId: string): void {
  const hadRoom = shop.basket.set(variantId, shop.basket.quantityOf(variantId) + 1);
  openCart(shop, hadRoom ? '' : shop.look.words.full);
}

/** Beside goods it shows only while the cart has some, so that a page needs no second tag. */
export function cartButton(shop: Shop, isAlone: boolean): HTMLElement {
  const { look, basket } = shop;
  const element = button(isAlone ? 'button' : 'plain', () => openCart(shop));
  element.setAttribute('aria-haspopup', 'dialog');
  basket.watch(() => {
    const count = basket.lines().reduce((sum, { quantity }) => sum + quantity, 0);
    fill(element, `${look.words.cart} (${count})`);
    element.hidden = !isAlone && count === 0;
  });
  return element;
}
