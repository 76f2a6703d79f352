// A dependent product, such as a warranty, is sold only with a product that names it, and at most one for each unit.

import type { Needs } from '@/lib/engine/catalog/relations/needs';
import { Problem } from '@/lib/platform/operations/problem';

export interface Dependencies {
  /** Null for a product that is sold by itself. */
  needs: Needs | null;
  /** The slugs of the products that depend on it. */
  dependents: string[];
}

interface Line extends Dependencies {
  slug: string;
  name: string;
  variantId: string;
  quantity: number;
}

/** How many of this line the rest of the cart allows. A product's variants share its allowance, the earliest first. */
export function allowanceOf(line: Line, lines: Line[]): number {
  if (!line.needs) return Number.POSITIVE_INFINITY;
  const units = (some: Line[]): number => some.reduce((sum, { quantity }) => sum + quantity, 0);
  const mains = lines.filter(({ dependents }) => dependents.includes(line.slug));
  const earlier = lines.slice(0, lines.indexOf(line)).filter(({ slug }) => slug === line.slug);
  return Math.max(0, units(mains) - units(earlier));
}

/** Refuses a cart that has too many of a dependent product: of any, or of the one with this variant. */
export function requireNeedsMet(lines: Line[], language: string, variantId?: string): void {
  const only = lines.find((line) => line.variantId === variantId)?.slug;
  const excess = lines.find((line) => (!variantId || line.slug === only) && line.quantity > allowanceOf(line, lines));
  if (!excess?.needs) return;
  const mains = lines.filter(({ dependents }) => dependents.includes(excess.slug));
  const names = new Set((mains.length > 0 ? mains : excess.needs.products).map(({ name }) => name));
  const products = new Intl.ListFormat(language, { type: 'disjunction' }).format(names);
  throw new Problem('needs_product', {
    reason: names.size === 0 ? 'refusals.needsUnsold' : mains.length > 0 ? 'refusals.oneForEach' : undefined,
    values: { name: excess.name, products },
    details: { variantId: excess.variantId, needs: excess.needs },
  });
}
