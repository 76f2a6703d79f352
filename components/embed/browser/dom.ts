import type { Look } from '@/components/embed/contract';

/** Filled in when the script is compiled. */
declare const STYLES: string;

type Child = Node | string | false | null | undefined;
type Props<Tag extends keyof HTMLElementTagNameMap> = Partial<Omit<HTMLElementTagNameMap[Tag], 'innerHTML' | 'style'>>;

const present = (children: Child[]): (Node | string)[] => children.filter((child): child is Node | string => !!child);

/** A string becomes a text node. Nothing in this script parses HTML, so a merchant's text stays text. */
export function make<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  props: Props<Tag> | string,
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const element = Object.assign(document.createElement(tag), typeof props === 'string' ? { className: props } : props);
  element.append(...present(children));
  return element;
}

export function fill(element: Element, ...children: Child[]): void {
  element.replaceChildren(...present(children));
}

export function labelled<Target extends Element>(label: string, element: Target): Target {
  element.setAttribute('aria-label', label);
  return element;
}

export function withRole<Target extends Element>(role: 'status' | 'alert', element: Target): Target {
  element.setAttribute('role', role);
  return element;
}

export const button = (className: string, onclick: () => void, ...children: Child[]): HTMLButtonElement =>
  make('button', { type: 'button', className, onclick }, ...children);

/** A store refuses to be framed, so from a frame it opens in a tab of its own. */
export const link = (className: string, href: string, ...children: Child[]): HTMLAnchorElement =>
  make('a', { className, href, target: window.top === window ? '_self' : '_blank', rel: 'noopener' }, ...children);

export const picture = (src: string | null): HTMLElement =>
  make('div', 'picture', src && make('img', { loading: 'lazy', alt: '', src }));

let sheet: CSSStyleSheet | undefined;

/** A shadow root keeps the page's CSS out and ours in. A constructed sheet passes a policy against inline styles. */
export function island(): { host: HTMLElement; root: HTMLElement } {
  const host = document.createElement('galleria-embed');
  const shadow = host.attachShadow({ mode: 'open' });
  const root = make('div', 'root');
  if ('replaceSync' in CSSStyleSheet.prototype) {
    sheet ??= new CSSStyleSheet();
    sheet.replaceSync(STYLES);
    shadow.adoptedStyleSheets = [sheet];
  } else shadow.append(make('style', {}, STYLES));
  shadow.append(root);
  return { host, root };
}

export function dress(root: HTMLElement, { language, direction, style }: Look): void {
  Object.assign(root, { lang: language, dir: direction });
  for (const [name, value] of Object.entries(style)) root.style.setProperty(name, value);
}
