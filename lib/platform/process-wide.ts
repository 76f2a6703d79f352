/**
 * One value for the whole process. Next.js bundles middleware, pages and route handlers apart, so a module-level
 * variable would exist several times.
 */
export function processWide<T>(name: string, create: () => T): T {
  const holder = globalThis as Record<symbol, unknown>;
  const key = Symbol.for(`galleria.${name}`);
  holder[key] ??= create();
  return holder[key] as T;
}
