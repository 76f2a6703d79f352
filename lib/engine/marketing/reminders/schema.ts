import { boolean, foreignKey, integer, pgTable, primaryKey, text, unique, uuid } from 'drizzle-orm/pg-core';
import { carts } from '@/lib/engine/cart/schema';
import { scopeColumn, scopePolicy } from '@/lib/platform/db/scopes';

export const reminderAudiences = ['everyone', 'subscribers'] as const;

export const reminderSettings = pgTable(
  'reminder_settings',
  {
    storeId: scopeColumn('store'),
    isOn: boolean().notNull(),
    delayHours: integer().notNull(),
    audience: text({ enum: reminderAudiences }).notNull(),
  },
  (t) => [scopePolicy('store', t), primaryKey({ columns: [t.storeId] })],
);

/** A cart that has had its turn, whether or not its owner could be mailed. */
export const cartReminders = pgTable(
  'cart_reminders',
  {
    storeId: scopeColumn('store'),
    cartId: uuid().notNull(),
    /** What the link holds. The cart's id would open its addresses too. */
    token: uuid().notNull().defaultRandom(),
  },
  (t) => [
    scopePolicy('store', t),
    primaryKey({ columns: [t.storeId, t.cartId] }),
    unique('cart_reminders_token').on(t.storeId, t.token),
    foreignKey({
      name: 'cart_reminders_cart',
      columns: [t.storeId, t.cartId],
      foreignColumns: [carts.storeId, carts.id],
    }).onDelete('cascade'),
  ],
);
