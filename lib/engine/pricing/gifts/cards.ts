import { createHash } from 'node:crypto';
import { eq } from 'drizzle-orm';
import { z } from 'zod';
import { seal } from '@/lib/platform/config/sealing';
import { isAnyOf, onlyRow } from '@/lib/platform/db/columns';
import type { Db } from '@/lib/platform/db/handles';
import { defineOperation, type StoreContext } from '@/lib/platform/operations/define';
import { requiredText } from '@/lib/platform/operations/fields';
import { invalidField } from '@/lib/platform/operations/problem';
import { limitGuessing } from '@/lib/platform/operations/rate-limit';
import { randomCode } from '@/lib/platform/text/codes';
import { giftCards } from './schema';

export type CardRow = typeof giftCards.$inferSelect;

/** Under this name the audit log knows it for a secret. */
export const typedCode = z.object({ giftCode: requiredText(100).describe('Case, spaces and dashes do not matter') });

export const cardBalance = z.object({
  ending: z.string().describe("The code's last four characters"),
  currency: z.string(),
  balance: z.int(),
});

export const endingOf = (code: string): string => code.slice(-4);

const hashOf = (code: string): string =>
  createHash('sha256')
    .update(code.toUpperCase().replace(/[\s\p{Pd}]/gu, ''))
    .digest('base64url');

/** It is empty until the ledger puts something on it. */
export async function insertCard(db: Db, currency: string): Promise<CardRow> {
  const code = randomCode(4);
  const card = { codeHash: hashOf(code), sealedCode: seal(code), ending: endingOf(code), currency };
  return onlyRow(await db.insert(giftCards).values(card).returning());
}

/** In the order given. */
export async function readCards(db: Db, ids: string[]): Promise<CardRow[]> {
  if (ids.length === 0) return [];
  const cards = await db.select().from(giftCards).where(isAnyOf(giftCards.id, ids));
  return ids.flatMap((id) => cards.find((card) => card.id === id) ?? []);
}

export async function lockCards(db: Db, ids: string[]): Promise<CardRow[]> {
  if (ids.length === 0) return [];
  return db.select().from(giftCards).where(isAnyOf(giftCards.id, ids)).orderBy(giftCards.id).for('no key update');
}

export async function cardWithCode(context: StoreContext, code: string): Promise<CardRow> {
  const [card] = await context.db
    .select()
    .from(giftCards)
    .where(eq(giftCards.codeHash, hashOf(code)));
  await limitGuessing(context, card ? 0 : 1);
  if (!card) throw invalidField('giftCode', 'unknownGiftCard');
  if (card.isVoid) throw invalidField('giftCode', 'voidGiftCard');
  return card;
}

export const checkGiftCard = defineOperation({
  name: 'checkGiftCard',
  summary: "Read a gift card's balance. It is a POST so that the code stays out of addresses and logs.",
  route: 'POST /gift-card-balance',
  access: 'public',
  input: typedCode,
  output: cardBalance,
  async run(context, { giftCode }) {
    const { ending, currency, balance } = await cardWithCode(context, giftCode);
    return { ending, currency, balance };
  },
});

export const getGiftCardOffer = defineOperation({
  name: 'getGiftCardOffer',
  summary: 'Read whether checkout should ask for a gift card, as it should once the store has issued one',
  route: 'GET /gift-card-offer',
  access: 'public',
  input: z.object({}),
  output: z.object({ takesGiftCards: z.boolean() }),
  run: async ({ db }) => ({
    takesGiftCards: (await db.select({ id: giftCards.id }).from(giftCards).limit(1)).length > 0,
  }),
});
