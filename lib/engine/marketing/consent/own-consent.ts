import { and, eq } from 'drizzle-orm';
import { z } from 'zod';
import { signedIn } from '@/lib/platform/operations/access';
import { defineOperation, type StoreContext } from '@/lib/platform/operations/define';
import { instant } from '@/lib/platform/operations/fields';
import { accountConsents, consentSources, consentStatuses, consents } from './schema';
import { stopMailingsTo } from './unsubscribe';

const ownConsent = z.object({
  status: z.enum([...consentStatuses, 'none']).describe('`none` also for an address that subscribed as a guest'),
  email: z.string(),
  source: z.enum(consentSources).nullable(),
  confirmedAt: instant.nullable(),
  confirmedFrom: z.string().nullable().describe('The IP address'),
});
export type OwnConsent = z.output<typeof ownConsent>;

async function readChoice({ db, actor }: StoreContext): Promise<Partial<typeof accountConsents.$inferSelect>> {
  const isOwn = eq(accountConsents.customerId, signedIn(actor, 'customer').id);
  return (await db.select().from(accountConsents).where(isOwn))[0] ?? {};
}

export async function readOwnConsent(context: StoreContext): Promise<OwnConsent> {
  const { email } = signedIn(context.actor, 'customer');
  const { askedFor, confirmedFor, hasUnsubscribed } = await readChoice(context);
  const isSubscription = and(eq(consents.email, confirmedFor ?? ''), eq(consents.status, 'subscribed'));
  const [subscription] = hasUnsubscribed ? [] : await context.db.select().from(consents).where(isSubscription);
  if (subscription)
    return {
      status: 'subscribed',
      email: subscription.email,
      source: subscription.source,
      confirmedAt: subscription.confirmedAt?.toISOString() ?? null,
      confirmedFrom: subscription.confirmedFrom,
    };
  const otherwise = hasUnsubscribed ? 'unsubscribed' : 'none';
  const status = askedFor === email ? 'pending' : otherwise;
  return { status, email, source: null, confirmedAt: null, confirmedFrom: null };
}

export const getMyNewsletter = defineOperation({
  name: 'getMyNewsletter',
  summary: 'Read what the signed-in customer has chosen about mailings from this store',
  route: 'GET /me/newsletter',
  access: 'account-owner',
  input: z.object({}),
  output: ownConsent,
  run: readOwnConsent,
});

export const stopMyMailings = defineOperation({
  name: 'stopMyMailings',
  summary: "Stop this store's mailings and reminders to oneself",
  route: 'DELETE /me/newsletter',
  access: 'account-owner',
  input: z.object({}),
  output: ownConsent,
  async run(context) {
    const { id, email } = signedIn(context.actor, 'customer');
    const { confirmedFor } = await readChoice(context);
    for (const address of new Set([email, confirmedFor ?? email])) await stopMailingsTo(context, address);
    const refusal = { hasUnsubscribed: true, askedFor: null };
    await context.db
      .insert(accountConsents)
      .values({ customerId: id, ...refusal })
      .onConflictDoUpdate({ target: [accountConsents.storeId, accountConsents.customerId], set: refusal });
    return readOwnConsent(context);
  },
});
