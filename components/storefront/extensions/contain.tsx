// Next.js gives up a page that it is caching at any error, whatever boundary is around it. So on the server, the errors
// of a configuration's components are caught before React hears of them.

import { cloneElement, type FunctionComponent, isValidElement, type ReactNode } from 'react';

type Props = Record<string, unknown>;
export type Component = FunctionComponent<Props>;

/** It stands in for a component, which it is given as `contains` beside that component's own props. */
export type Guard = FunctionComponent<Props & { contains: Component }>;

/** Puts a guard in place of each component among these nodes. */
export function contained(node: ReactNode, guardFor: (component: Component) => Guard): ReactNode {
  if (Array.isArray(node)) return node.map((child) => contained(child, guardFor));
  if (!isValidElement<Props>(node)) return node;
  const { type, props, key } = node;
  const inside = (): Props => (props.children ? { children: contained(props.children as ReactNode, guardFor) } : {});
  if (typeof type !== 'function' || isClass(type)) return props.children ? cloneElement(node, inside()) : node;
  const Guard = guardFor(type as Component);
  // What is handed to a client component is drawn on the server, out of reach of that component's guard.
  return <Guard key={key} {...props} {...(isClientReference(type) && inside())} contains={type as Component} />;
}

export const isClientReference = (type: object): boolean =>
  Reflect.get(type, '$$typeof') === Symbol.for('react.client.reference');

const isClass = (type: object): boolean =>
  !isClientReference(type) && Reflect.get(type, 'prototype')?.isReactComponent !== undefined;

/** Draws a component from inside its guard, whose hooks it then uses. One that throws draws nothing. */
export function attempt(
  draw: () => ReactNode | Promise<ReactNode>,
  guardFor: (component: Component) => Guard,
  onError: (error: unknown) => null,
): ReactNode | Promise<ReactNode> {
  try {
    const drawn = draw();
    return drawn instanceof Promise
      ? drawn.then((node) => contained(node, guardFor), onError)
      : contained(drawn, guardFor);
  } catch (error) {
    return onError(error);
  }
}
