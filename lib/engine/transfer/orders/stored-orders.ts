import { and, eq, sql } from 'drizzle-orm';
import { variantImage } from '@/lib/engine/catalog/bundles/variant-image';
import { listings, products, variants } from '@/lib/engine/catalog/schema';
import { orderEvents, orders } from '@/lib/engine/orders/schema';
import { folded } from '@/lib/engine/transfer/customers/places';
import { isAnyOf } from '@/lib/platform/db/columns';
import type { Db } from '@/lib/platform/db/handles';
import type { OrderDraft, OrderLineDraft } from './drafts';

export interface StoredOrder extends Pick<typeof orders.$inferSelect, 'id' | 'status' | 'customerId' | 'total'> {
  /** How many changes of status its history has. */
  steps: number;
  /** Staff have moved it on here, so the file is behind. */
  wasHandled: boolean;
}

/** The same old order may be read in another time zone. */
const SAME_DAY_MS = 27 * 3_600_000;

/** Finds what an earlier import made of each draft. Two shops may both have had an order 1001, so a number is not enough. */
export async function readImported(
  db: Db,
  drafts: OrderDraft[],
): Promise<(draft: OrderDraft) => StoredOrder | undefined> {
  const { id, importedAs, status, customerId, total, email, createdAt } = orders;
  const numbers = drafts.map(({ number }) => number);
  const rows = await db
    .select({ id, importedAs, status, customerId, total, email, createdAt })
    .from(orders)
    .where(isAnyOf(importedAs, numbers));
  const { orderId, kind } = orderEvents;
  const ids = rows.map((row) => row.id);
  const histories = await db
    .select({ orderId, steps: sql<number>`count(*)::int`, wasHandled: sql<boolean>`bool_or(staff is not null)` })
    .from(orderEvents)
    .where(and(isAnyOf(orderId, ids), eq(kind, 'status')))
    .groupBy(orderId);
  const historyOf = new Map(histories.map((history) => [history.orderId, history]));
  const byNumber = new Map<string | null, typeof rows>();
  for (const row of rows) byNumber.set(row.importedAs, [...(byNumber.get(row.importedAs) ?? []), row]);

  return (draft) => {
    const stated = draft.totals.findLast((row) => row.kind === 'total')?.amount;
    const match = byNumber.get(draft.number)?.find((row) => {
      const apart = Math.abs(+row.createdAt - +draft.placedAt);
      return apart === 0
        ? row.email === draft.email || row.total === stated
        : apart < SAME_DAY_MS && row.email === draft.email;
    });
    return match && { steps: 0, wasHandled: false, ...historyOf.get(match.id), ...match };
  };
}

export interface FileNumbers {
  /** Of the numbers that the file has had so far. */
  firstRows: Map<string, number>;
  /** Those that have been given in place of a taken one. */
  substitutes: Set<string>;
}

/** By the number that it had: one that no other order has, which is `1001-old` where `1001` is taken. */
export async function freeNumbers(
  db: Db,
  wanted: string[],
  { firstRows, substitutes }: FileNumbers,
): Promise<Map<string, string>> {
  const free = new Map<string, string>();
  for (let attempt = 0, left = wanted; left.length > 0; attempt += 1) {
    const suffix = attempt === 0 ? '' : `-old${attempt === 1 ? '' : attempt}`;
    const tried = left.map((number) => number + suffix);
    const rows = await db.select({ number: orders.number }).from(orders).where(isAnyOf(orders.number, tried));
    const taken = new Set(rows.map(({ number }) => number));
    for (const number of left) {
      const candidate = number + suffix;
      if (taken.has(candidate) || substitutes.has(candidate) || (suffix && firstRows.has(candidate))) continue;
      free.set(number, candidate);
      if (suffix) substitutes.add(candidate);
    }
    left = left.filter((number) => !free.has(number));
  }
  return free;
}

export interface Ware {
  slug: string;
  /** Undefined when the product no longer has the one that was bought. */
  variantId?: string;
  image: string | null;
}

/** Finds what a line is of, among the products that this store lists. */
export async function readWares(db: Db, lines: OrderLineDraft[]): Promise<(line: OrderLineDraft) => Ware | undefined> {
  const idsOf = (key: 'productId' | 'variantId'): string[] => [...new Set(lines.flatMap((line) => line[key] ?? []))];
  const { id, productId, optionValues } = variants;
  const columns = { id, productId, optionValues, image: variantImage };
  const rows = [
    ...(await db
      .select(columns)
      .from(variants)
      .where(isAnyOf(id, idsOf('variantId')))),
    ...(await db
      .select(columns)
      .from(variants)
      .where(isAnyOf(productId, idsOf('productId')))),
  ];
  const productIds = [...new Set(rows.map((row) => row.productId))];
  const listed = await db.select().from(listings).where(isAnyOf(listings.productId, productIds));
  const listedIds = listed.map((listing) => listing.productId);
  const named = await db
    .select({ id: products.id, slug: products.slug })
    .from(products)
    .where(isAnyOf(products.id, listedIds));
  const byProduct = new Map(named.map(({ id, slug }) => [id, { slug, variants: [] as typeof rows }]));
  for (const row of rows) byProduct.get(row.productId)?.variants.push(row);
  const byId = new Map(rows.map((row) => [row.id, row]));

  return (line) => {
    const given = byId.get(line.variantId ?? '');
    const product = byProduct.get(given?.productId ?? line.productId ?? '');
    if (!product) return undefined;
    const chosen = line.options.map(([, value]) => folded(value));
    const variant =
      given ??
      product.variants.find(({ optionValues }) =>
        optionValues.every((value) => Object.values(value).some((text) => chosen.includes(folded(text)))),
      );
    return { slug: product.slug, variantId: variant?.id, image: (variant ?? product.variants[0])?.image ?? null };
  };
}
