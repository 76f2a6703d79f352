import { type Line, type Look, writeLines } from '@/components/embed/contract';
import type { Ask } from './ask';
import type { Basket } from './basket';
import { link } from './dom';

/** What every part of one tag needs. */
export interface Shop {
  look: Look;
  basket: Basket;
  ask: Ask;
}

/** The address names goods and never a cart, so it is harmless in anyone's hands. */
export function checkoutLink({ look, basket }: Shop, lines: Line[], text: string): HTMLAnchorElement {
  const anchor = link('button', look.handOverUrl + writeLines(lines), text);
  // Later, because emptying the basket draws this link anew, and the browser has yet to follow it.
  anchor.addEventListener('click', (event) => setTimeout(() => event.defaultPrevented || basket.handOver()));
  return anchor;
}
