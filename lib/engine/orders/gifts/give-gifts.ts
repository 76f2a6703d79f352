import { z } from 'zod';
import { promotionName, requireCoupon } from '@/lib/engine/pricing/gifts/certificate-promotions';
import { onlyRow } from '@/lib/platform/db/columns';
import { exchangeFor } from '@/lib/platform/money/exchange';
import { defineOperation, type StoreContext } from '@/lib/platform/operations/define';
import { amount, currency, id, text } from '@/lib/platform/operations/fields';
import { invalidField } from '@/lib/platform/operations/problem';
import { findGift, type GiftRow, requireCode } from './gift-rows';
import { issue } from './issue';
import { recipient } from './order-gifts';
import { gifts } from './schema';
import { readStaffGift, staffGift } from './staff-gifts';

const addressee = z.object({
  recipient: recipient.prefault({}).describe('With an email, it is mailed there at once'),
  language: text(20).optional().describe("Of its PDF and its mail. The store's, unless given."),
});

const newGift = staffGift.extend({ giftCode: z.string().describe('Afterwards only its PDF shows it') });

async function give(
  context: StoreContext,
  what: Pick<GiftRow, 'kind' | 'currency' | 'value'> & Partial<GiftRow>,
  { recipient: { name, email, message }, language = context.store.language }: z.output<typeof addressee>,
  note?: string,
): Promise<z.output<typeof newGift>> {
  const { db, store, now } = context;
  const languages = [store.language, ...store.furtherLanguages];
  if (!languages.includes(language)) throw invalidField('language', 'oneOf', { choices: languages.join(', ') });
  const offer = what.promotionId ? await promotionName({ ...context, language }, what.promotionId) : '';
  const row = { ...what, offer, language, recipientName: name, email, message, createdAt: now };
  const gift = onlyRow(await db.insert(gifts).values(row).returning());
  await issue(context, gift, note);
  return { ...(await readStaffGift(context, gift)), giftCode: await requireCode(db, await findGift(db, gift.id)) };
}

export const issueGiftCard = defineOperation({
  name: 'issueGiftCard',
  summary: 'Issue a gift card that no order pays for',
  route: 'POST /admin/gift-cards',
  status: 201,
  access: { panel: 'gifts', right: 'insert' },
  audit: 'always',
  input: addressee.extend({
    amount: amount.min(1, 'aboveZero'),
    currency: currency.optional().describe('One that the store sells in. Its own, unless given.'),
    note: text(500).default('').describe('For the ledger'),
  }),
  output: newGift,
  run(context, { amount, currency = context.store.currency, note, ...to }) {
    const { currency: offered } = exchangeFor({ store: context.store, currency });
    return give(context, { kind: 'card', currency: offered, value: amount }, to, note);
  },
});

export const issueGiftCertificate = defineOperation({
  name: 'issueGiftCertificate',
  summary: 'Issue a certificate that no order pays for. Its promotion then needs a coupon.',
  route: 'POST /admin/gift-certificates',
  status: 201,
  access: { panel: 'gifts', right: 'insert' },
  audit: 'always',
  input: addressee.extend({ promotionId: id }),
  output: newGift,
  async run(context, { promotionId, ...to }) {
    await requireCoupon(context, promotionId, 'promotionId');
    return give(context, { kind: 'certificate', promotionId, currency: context.store.currency, value: 0 }, to);
  },
});
