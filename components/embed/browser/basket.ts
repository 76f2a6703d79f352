// The cart of the host page. It is no cart of the store's: it holds variants and quantities, in the page's own storage.

import { type Line, MOST_LINES, MOST_UNITS, readLines, writeLines } from '@/components/embed/contract';

const HANDED_OVER_MS = 24 * 60 * 60 * 1000;

export interface Basket {
  lines(): Line[];
  quantityOf(variantId: string): number;
  /** Zero removes the line. False if there is no room for another. */
  set(variantId: string, quantity: number): boolean;
  /** From now on the goods are in the store's cart, and only a note of that stays here. */
  handOver(): void;
  wasHandedOver(): boolean;
  /** Calls the listener now, and after every change in any tab. */
  watch(listener: () => void): void;
}

function createBasket(key: string): Basket {
  const listeners = new Set<() => void>();
  const tell = (): void => {
    for (const listener of listeners) listener();
  };
  /** Stands in once the storage has refused, as it does in a sandboxed frame. */
  let inMemory: string | undefined;

  function read(): string {
    try {
      return inMemory ?? localStorage.getItem(key) ?? '';
    } catch {
      return '';
    }
  }
  function write(text: string): void {
    try {
      if (text) localStorage.setItem(key, text);
      else localStorage.removeItem(key);
      inMemory = undefined;
    } catch {
      inMemory = text;
    }
    tell();
  }
  addEventListener('storage', (event) => event.key === key && tell());
  // The back button shows a page as it was left.
  addEventListener('pageshow', (event) => event.persisted && tell());

  const lines = (): Line[] => readLines(read());
  return {
    lines,
    quantityOf: (variantId) => lines().find((line) => line.variantId === variantId)?.quantity ?? 0,
    set(variantId, quantity) {
      const quantities = new Map(lines().map((line) => [line.variantId, line.quantity]));
      if (quantity > 0) quantities.set(variantId, Math.min(quantity, MOST_UNITS));
      else quantities.delete(variantId);
      if (quantities.size > MOST_LINES) return false;
      write(writeLines([...quantities].map(([variantId, quantity]) => ({ variantId, quantity }))));
      return true;
    },
    handOver: () => write(String(Date.now())),
    wasHandedOver: () => Date.now() - Number(read()) < HANDED_OVER_MS,
    watch(listener) {
      listeners.add(listener);
      listener();
    },
  };
}

/** Each tag runs its own copy of the script, so they find their store's one basket on the window, under a symbol. */
export function basketOf(storeUrl: string): Basket {
  const key = `galleria.cart ${storeUrl}`;
  const shared = window as unknown as Record<symbol, Basket | undefined>;
  const basket = shared[Symbol.for(key)] ?? createBasket(key);
  shared[Symbol.for(key)] = basket;
  return basket;
}
