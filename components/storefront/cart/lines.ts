import type { CartView } from '@/lib/engine/cart/price-cart';

export type CartLine = CartView['lines'][number];

export function itemCount(lines: { quantity: number }[]): number {
  return lines.reduce((sum, { quantity }) => sum + quantity, 0);
}

export function isShort({ available, quantity }: CartLine): boolean {
  return available < quantity;
}

export function optionsLabel({ options, optionOrder }: Pick<CartLine, 'options'> & { optionOrder?: string[] }): string {
  return (optionOrder ?? Object.keys(options))
    .map((name) => options[name])
    .filter(Boolean)
    .join(' / ');
}

export function shortageOf({ sharesStock }: CartLine): 'storefront.cart.shortBeside' | 'storefront.cart.short' {
  return sharesStock ? 'storefront.cart.shortBeside' : 'storefront.cart.short';
}
