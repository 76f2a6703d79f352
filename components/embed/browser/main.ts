// The script behind /embed.js. It runs once for each tag, on someone else's page.

import type { Exhibit } from '@/components/embed/contract';
import { askerFor, hasFailed } from './ask';
import { basketOf } from './basket';
import { cartButton } from './cart';
import { dress, fill, island, make, withRole } from './dom';
import { listView } from './list';
import { buyButton, productView } from './product';
import type { Shop } from './shop';

function viewOf(shop: Shop, { products, list }: Exhibit, show: string | undefined): HTMLElement {
  const [product] = products;
  if (list) return listView(shop, products, list);
  if (!product) return cartButton(shop, true);
  return show === 'buy' ? buyButton(shop, product) : make('div', 'panel single', productView(shop, product));
}

const pageIsParsed = (): Promise<unknown> | undefined =>
  document.readyState === 'loading'
    ? new Promise((resolve) => addEventListener('DOMContentLoaded', resolve))
    : undefined;

async function place(tag: HTMLScriptElement, host: HTMLElement): Promise<void> {
  const { target } = tag.dataset;
  if (!target && !document.head.contains(tag)) return tag.after(host);
  await pageIsParsed();
  const container = target && document.querySelector(target);
  if (!container) throw new Error('Galleria: put the tag in the body, or give it a data-target that is on the page');
  container.append(host);
}

async function start(tag: HTMLScriptElement): Promise<void> {
  const { show, slug, limit } = tag.dataset;
  const { host, root } = island();
  const ask = askerFor(tag);
  host.dataset.show = show;
  const [answer] = await Promise.all([ask<Exhibit>({ show, slug, limit }), place(tag, host)]);
  if (hasFailed(answer)) return fill(root, withRole('status', make('p', 'panel failure', answer.error)));
  const { look } = answer;
  dress(root, look);
  fill(root, viewOf({ look, ask, basket: basketOf(look.storeUrl) }, answer, show));
}

if (document.currentScript instanceof HTMLScriptElement) start(document.currentScript).catch(console.error);
