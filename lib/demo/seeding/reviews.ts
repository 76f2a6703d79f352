import { shopper } from '@/lib/demo/people';
import { type DemoReview, demoReviews } from '@/lib/demo/word-of-mouth';
import { updateReview } from '@/lib/engine/marketing/reviews/moderation';
import { writeReview } from '@/lib/engine/marketing/reviews/own-reviews';
import { updateReviewSettings } from '@/lib/engine/marketing/reviews/settings';
import { listMyOrders } from '@/lib/engine/orders/shopper-orders';
import type { Actor } from '@/lib/platform/operations/access';
import { found } from '@/lib/platform/operations/problem';
import { runOperation } from '@/lib/platform/operations/run';
import { slugFrom } from '@/lib/platform/text/slugs';
import { DAY_MS, daysAgo, staffAt } from './callers';
import { chanceFor } from './chance';
import type { Accounts } from './customers';
import type { OpenStore } from './open-store';

interface Author {
  actor: Actor;
  /** By slug, when it was bought. */
  bought: Map<string, number>;
}

/** The demo shopper is left out, so that a newcomer can write the first review of anything. */
function authorsAt({ demo, store }: OpenStore, accounts: Accounts): Promise<Author[]> {
  const reviewers = demo.customers.filter((person) => person !== shopper);
  return Promise.all(
    reviewers.map(async (person) => {
      const actor = found(accounts.get(person));
      const { items } = await runOperation(listMyOrders, { store, actor }, {});
      return {
        actor,
        bought: new Map(
          items.flatMap(({ lines, createdAt }) => lines.map(({ slug }) => [slug, Date.parse(createdAt)])),
        ),
      };
    }),
  );
}

/** `written` holds who has reviewed what, across stores. Those who bought a product review it first. */
export async function writeReviews(open: OpenStore, accounts: Accounts, written: Map<string, Actor[]>): Promise<void> {
  const { demo, store } = open;
  const { approved = [], waiting = [] } = demoReviews[demo.slug] ?? {};
  const authors = await authorsAt(open, accounts);
  const chance = chanceFor(`${demo.slug} reviews`);

  async function write([product, rating, title, text, reply]: DemoReview, age: number): Promise<void> {
    const slug = slugFrom(product.name);
    const free = authors.filter(({ actor }) => !written.get(slug)?.includes(actor));
    const { actor, bought } = free.find(({ bought }) => bought.has(slug)) ?? chance.pick(free);
    written.set(slug, [...(written.get(slug) ?? []), actor]);
    const now = new Date(Math.min(Date.now(), Math.max(daysAgo(age).getTime(), (bought.get(slug) ?? 0) + 4 * DAY_MS)));
    const { id } = await runOperation(writeReview, { store, actor, now }, { slug, rating, title, text });
    if (reply) await runOperation(updateReview, staffAt(store), { id, reply });
  }

  await runOperation(updateReviewSettings, staffAt(store), { mode: 'instant' });
  for (const review of approved) await write(review, chance.between(3, 28));
  await runOperation(updateReviewSettings, staffAt(store), { mode: 'moderated' });
  for (const review of waiting) await write(review, chance.between(1, 10) / 10);
}
