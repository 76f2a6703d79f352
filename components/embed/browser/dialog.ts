import type { Look } from '@/components/embed/contract';
import { button, dress, island, labelled, make } from './dom';

export interface Dialog {
  element: HTMLDialogElement;
  body: HTMLElement;
}

/** The browser keeps the focus inside a modal dialog, gives it back afterwards, and draws it above every z-index. */
export function openDialog(look: Look, kind: 'drawer' | 'sheet', title: string): Dialog {
  const { host, root } = island();
  const body = make('div', 'body');
  const close = labelled(
    look.words.close,
    button('close', () => element.close(), '×'),
  );
  const header = make('header', {}, make('div', {}, make('p', 'muted', look.storeName), make('h2', {}, title)), close);
  const element = labelled(title, make('dialog', kind, make('div', 'inside', header, body)));
  // Only the backdrop is the dialog itself: all else lies inside.
  element.addEventListener('click', ({ target }) => target === element && element.close());
  element.addEventListener('close', () => host.remove());
  dress(root, look);
  root.append(element);
  // Beside the body, where it takes no place in a grid of the page's.
  document.documentElement.append(host);
  element.showModal();
  return { element, body };
}
