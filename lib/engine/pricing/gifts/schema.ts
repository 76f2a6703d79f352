import { sql } from 'drizzle-orm';
import { boolean, check, foreignKey, index, pgTable, primaryKey, text, unique, uuid } from 'drizzle-orm/pg-core';
import { listingPrices, listings } from '@/lib/engine/catalog/schema';
import { promotions } from '@/lib/engine/pricing/promotions/schema';
import { amountColumn, idColumn } from '@/lib/platform/db/columns';
import { scopeColumn, scopePolicy } from '@/lib/platform/db/scopes';

export const giftKinds = ['card', 'certificate'] as const;

/** That this store sells a product as a gift. A sibling that lists the same product has ties of its own, or none. */
export const giftTies = pgTable(
  'gift_ties',
  {
    storeId: scopeColumn('store'),
    id: idColumn(),
    productId: uuid().notNull(),
    /** Null for every variant that has no tie of its own. */
    variantId: uuid(),
    kind: text({ enum: giftKinds }).notNull(),
    promotionId: uuid(),
  },
  (t) => [
    scopePolicy('store', t),
    primaryKey({ columns: [t.storeId, t.id] }),
    unique('gift_ties_once').on(t.storeId, t.productId, t.variantId).nullsNotDistinct(),
    index().on(t.storeId, t.variantId),
    foreignKey({
      name: 'gift_ties_listing',
      columns: [t.storeId, t.productId],
      foreignColumns: [listings.storeId, listings.productId],
    }).onDelete('cascade'),
    foreignKey({
      name: 'gift_ties_variant',
      columns: [t.storeId, t.variantId],
      foreignColumns: [listingPrices.storeId, listingPrices.variantId],
    }).onDelete('cascade'),
    foreignKey({
      name: 'gift_ties_promotion',
      columns: [t.storeId, t.promotionId],
      foreignColumns: [promotions.storeId, promotions.id],
    }),
    check('gift_ties_kind', sql`(kind = 'certificate') = (promotion_id is not null)`),
  ],
);

export const giftCards = pgTable(
  'gift_cards',
  {
    storeId: scopeColumn('store'),
    id: idColumn(),
    /** A card is found by its code's hash, and printed from the sealed code, so the database alone spends nothing. */
    codeHash: text().notNull(),
    /** Null for a card from an archive, which can be spent but not printed. */
    sealedCode: text(),
    ending: text().notNull(),
    currency: text().notNull(),
    balance: amountColumn().notNull().default(0),
    /** What a refund of its purchase could not take off it. Money that comes back to the card settles this first. */
    shortfall: amountColumn().notNull().default(0),
    isVoid: boolean().notNull().default(false),
  },
  (t) => [
    scopePolicy('store', t),
    primaryKey({ columns: [t.storeId, t.id] }),
    unique('gift_cards_code').on(t.storeId, t.codeHash),
    check('gift_cards_never_overspent', sql`balance >= 0 and shortfall >= 0 and (balance = 0 or not is_void)`),
  ],
);
