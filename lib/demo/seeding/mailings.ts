import { eq } from 'drizzle-orm';
import type { z } from 'zod';
import { shopper } from '@/lib/demo/people';
import { consents } from '@/lib/engine/marketing/consent/schema';
import { confirmNewsletter, requestNewsletter } from '@/lib/engine/marketing/consent/subscribe';
import { unsubscribe } from '@/lib/engine/marketing/consent/unsubscribe';
import { sendMailingBatch } from '@/lib/engine/marketing/mailings/batches';
import { createMailing } from '@/lib/engine/marketing/mailings/save-mailing';
import { sendMailing } from '@/lib/engine/marketing/mailings/send-mailing';
import { updateReminderSettings } from '@/lib/engine/marketing/reminders/settings';
import { getStore } from '@/lib/engine/tenancy/settings';
import { storeReader } from '@/lib/platform/db/handles';
import { type Actor, guest } from '@/lib/platform/operations/access';
import type { Store } from '@/lib/platform/operations/define';
import { found } from '@/lib/platform/operations/problem';
import { runOperation } from '@/lib/platform/operations/run';
import { daysAgo, staffAt } from './callers';
import type { Accounts } from './customers';
import type { OpenStore } from './open-store';

type Draft = z.input<typeof createMailing.input>;

const HELLO = '<p>Hello {{ customer.firstName | default: "there" }},</p>';

/** The first has been sent, and the second is a draft. */
const mailingsBySlug: Record<string, [Draft, Draft]> = {
  oakum: [
    {
      audience: 'subscribers',
      subject: 'New from the kiln',
      body: `<h2>New from the kiln</h2>${HELLO}<p>This month's firing has cooled, and the shelves are full again. Each glaze comes out a little differently, so no two pieces are quite alike.</p>`,
      buttonLabel: 'See what is new',
      buttonLink: '/new',
    },
    {
      audience: 'customers',
      subject: 'A few good things, for less',
      body: `<h2>We are making room</h2>${HELLO}<p>Next season's pieces are on their way, so some of this season's are reduced until they are gone.</p>`,
      buttonLabel: 'See the specials',
      buttonLink: '/specials',
    },
  ],
  sprigwell: [
    {
      audience: 'subscribers',
      subject: 'Water less than you think',
      body: `<h2>This month's plant care</h2>${HELLO}<ul><li>Water only when the top inch of soil is dry.</li><li>Give each pot a quarter turn every week.</li><li>Wipe the dust off large leaves.</li></ul>`,
      buttonLabel: 'Find your next plant',
      buttonLink: '/best-sellers',
    },
    {
      audience: 'subscribers',
      subject: 'Fresh from the greenhouse',
      body: `<h2>Rooted and ready</h2>${HELLO}<p>Our newest cuttings have filled their pots, and are ready to travel.</p>`,
      buttonLabel: 'Meet them',
      buttonLink: '/new',
    },
  ],
  tonvarde: [
    {
      audience: 'subscribers',
      subject: 'Three ways to better sound, for free',
      body: `<h2>Before you buy anything</h2>${HELLO}<ol><li>Pull your speakers half a metre from the wall.</li><li>Turn them towards your seat.</li><li>Level the turntable.</li></ol>`,
      buttonLabel: 'Then have a look',
      buttonLink: '/best-sellers',
    },
    {
      audience: 'subscribers',
      language: 'de',
      subject: 'Neu im Hörraum',
      body: '<h2>Neu im Hörraum</h2><p>Wir haben lange gehört und wenig behalten. Diese Geräte haben uns überzeugt.</p>',
      buttonLabel: 'Zu den Neuheiten',
      buttonLink: '/new',
    },
  ],
};

/** The demo writes no mail, so the links are taken from where a mail would get them. */
async function consentOf(store: Store, email: string): Promise<typeof consents.$inferSelect> {
  return found((await storeReader(store).select().from(consents).where(eq(consents.email, email)))[0]);
}

async function subscribe(store: Store, email: string, actor: Actor, language: string, now: Date): Promise<void> {
  const caller = { store, actor, language, now };
  await runOperation(requestNewsletter, caller, { email, source: actor === guest ? 'footer' : 'account' });
  await runOperation(confirmNewsletter, caller, { token: found((await consentOf(store, email)).confirmToken) });
}

/** The newcomer's account is left unsubscribed, for them to try it. */
export async function addMailings({ demo, store }: OpenStore, accounts: Accounts): Promise<void> {
  const [sent, draft] = found(mailingsBySlug[demo.slug]);
  const [undecided, ...guests] = demo.guests;
  const readers = [...demo.customers.filter((person) => person !== shopper).slice(0, 5), ...guests];
  for (const [at, person] of readers.entries()) {
    const language = person.address.country === 'DE' ? 'de' : store.language;
    await subscribe(store, person.email, accounts.get(person) ?? guest, language, daysAgo(15 + 4 * at));
  }
  const request = { email: found(undecided).email, source: 'footer' } as const;
  await runOperation(requestNewsletter, { store, actor: guest, now: daysAgo(1) }, request);

  const staff = staffAt(store, daysAgo(12));
  const { bannerImage } = await runOperation(getStore, staff, {});
  const { id } = await runOperation(createMailing, staff, sent);
  await runOperation(sendMailing, staff, { id });
  await runOperation(sendMailingBatch, staff, { id });
  const { stopToken } = await consentOf(store, found(readers.at(-1)).email);
  await runOperation(unsubscribe, { store, actor: guest, now: daysAgo(11) }, { token: stopToken });
  await runOperation(createMailing, staffAt(store, daysAgo(1)), { ...draft, image: bannerImage });
  if (demo.slug === 'sprigwell') await runOperation(updateReminderSettings, staff, { isOn: true, delayHours: 1 });
}
