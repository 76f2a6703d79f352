import { and, eq, ne } from 'drizzle-orm';
import { z } from 'zod';
import type { SharedKind } from '@/lib/engine/mall/copying/plan-move';
import { readStoreEntries, type StoreEntry } from '@/lib/engine/tenancy/read-store';
import { stores } from '@/lib/engine/tenancy/schema';
import type { Db } from '@/lib/platform/db/handles';
import { slug } from '@/lib/platform/operations/fields';
import { found, invalidField } from '@/lib/platform/operations/problem';

export const sharingWish = z.object({ shareCustomersWith: slug.nullish(), shareProductsWith: slug.nullish() });

export type SharingWish = z.output<typeof sharingWish>;

export const wishFields = { pool: 'shareCustomersWith', catalog: 'shareProductsWith' } as const;

export async function storeBySlug(db: Db, slug: string): Promise<StoreEntry> {
  return found((await readStoreEntries(db, eq(stores.slug, slug)))[0]);
}

/** The store that is named for one kind of sharing, if it can share. */
export async function wishedSibling(
  db: Db,
  wish: SharingWish,
  kind: SharedKind,
  hasOwnDatabase: boolean,
): Promise<StoreEntry | undefined> {
  const field = wishFields[kind];
  const slug = wish[field];
  if (!slug) return undefined;
  const [sibling] = await readStoreEntries(db, and(eq(stores.slug, slug), ne(stores.status, 'deleted')));
  if (!sibling) throw invalidField(field, 'unknownStore', { slug });
  if (hasOwnDatabase || sibling.database) throw invalidField(field, 'ownDatabaseSharesNothing');
  return sibling;
}
