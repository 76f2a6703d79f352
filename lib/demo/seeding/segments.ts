import { shopper } from '@/lib/demo/people';
import { createBanner } from '@/lib/engine/content/banners/save-banner';
import { createPromotion } from '@/lib/engine/pricing/promotions/save-promotion';
import type { Condition, Group } from '@/lib/engine/segments/grammar';
import { recordBrowsing } from '@/lib/engine/segments/profiles/browsing';
import { createSegment } from '@/lib/engine/segments/save-segment';
import { setCustomerTagValues } from '@/lib/engine/segments/tags/customer-values';
import { createCustomerTag } from '@/lib/engine/segments/tags/define-tags';
import { storeById } from '@/lib/engine/tenancy/read-store';
import { updateSettings } from '@/lib/engine/tenancy/settings';
import type { Actor } from '@/lib/platform/operations/access';
import type { Features } from '@/lib/platform/operations/define';
import { type Caller, runOperation } from '@/lib/platform/operations/run';
import { daysAgo, staffAt } from './callers';
import type { Accounts } from './customers';
import type { OpenStore } from './open-store';

const all = (...conditions: Group['conditions']): Group => ({ match: 'all', conditions });
const any = (...conditions: Group['conditions']): Group => ({ match: 'any', conditions });
const where = (tag: string, operator: Condition['operator'], value?: Condition['value']): Condition => ({
  tag,
  operator,
  value,
});

const addSegment = async (staff: Caller, name: string, expression: Group): Promise<string> =>
  (await runOperation(createSegment, staff, { name, expression })).id;

async function switchOn({ store }: OpenStore, features: Partial<Features>): Promise<Caller> {
  await runOperation(updateSettings, staffAt(store), features);
  return staffAt(await storeById(store.id));
}

/** Tags that staff keep, and an offer for which the demo shopper qualifies by signing in. */
async function rewardRegulars(open: OpenStore, accounts: Accounts): Promise<void> {
  const staff = await switchOn(open, { asksBirthDate: true, asksGender: true });
  await runOperation(createCustomerTag, staff, { name: 'Coffee club', code: 'coffee-club', type: 'boolean' });
  await runOperation(createCustomerTag, staff, { name: 'Workshops attended', code: 'workshops', type: 'integer' });
  for (const [at, person] of open.demo.customers.entries()) {
    const customer = accounts.get(person);
    if (customer?.kind !== 'customer') continue;
    const values = {
      'coffee-club': person === shopper || at % 5 === 0,
      workshops: at % 4,
      birthDate: daysAgo(365 * (19 + ((at * 13 + 12) % 37)) + at * 29)
        .toISOString()
        .slice(0, 10),
    };
    await runOperation(setCustomerTagValues, staff, { id: customer.id, values });
  }

  await addSegment(staff, 'Aged 18 to 25', all(where('birthDate', 'yearsAgo', [18, 25])));
  await addSegment(
    staff,
    'No order in two weeks',
    all(where('orderCount', 'atLeast', 1), where('lastOrder', 'notWithinDays', 14)),
  );
  const segmentId = await addSegment(
    staff,
    'Regulars',
    any(where('coffee-club', 'isTrue'), all(where('orderCount', 'atLeast', 4), where('lastOrder', 'withinDays', 30))),
  );
  await runOperation(createPromotion, staff, {
    ...{ name: 'Regulars: 10% off Coffee & Tea', module: 'product-discount', settings: { percent: '10' } },
    rules: { segments: { include: [segmentId] }, categories: { include: ['coffee-and-tea'] } },
  });
  await runOperation(createBanner, staff, {
    ...{ place: 'top', segmentId, title: 'Good to see you again.' },
    body: 'As a regular, you get 10% off Coffee & Tea in the cart.',
    button: { kind: 'category', target: 'coffee-and-tea', label: 'Have a look' },
  });
}

/** An offer for which any visitor qualifies by consenting and looking around. */
async function followInterest(open: OpenStore, accounts: Accounts): Promise<void> {
  const staff = await switchOn(open, { recordsBrowsing: true });
  const visits = [
    { category: 'pet-friendly' },
    { category: 'easy-care', search: 'cat safe' },
    { category: 'planters' },
  ];
  const browsers = open.demo.customers.flatMap(
    (person): Actor | [] => (person !== shopper && accounts.get(person)) || [],
  );
  for (const [at, actor] of browsers.slice(0, 6).entries())
    await runOperation(recordBrowsing, { store: staff.store, actor, now: daysAgo(at + 1) }, visits[at % 3] ?? {});

  const interest = any(
    where('categoriesViewed', 'includesAny', ['pet-friendly']),
    where('lastSearch', 'contains', 'cat safe'),
  );
  const segmentId = await addSegment(staff, 'Lives with a pet', interest);
  await runOperation(createPromotion, staff, {
    ...{ name: '15% off pet-friendly plants', module: 'product-discount', settings: { percent: '15' } },
    rules: { segments: { include: [segmentId] }, categories: { include: ['pet-friendly'] } },
  });
  for (const place of ['home', 'list'] as const)
    await runOperation(createBanner, staff, {
      ...{ place, segmentId, title: 'Sharing your home with a nibbler?' },
      body: 'Every pet-friendly plant is 15% off for you, taken off in the cart.',
      button: place === 'list' ? null : { kind: 'category', target: 'pet-friendly', label: 'See the plants' },
    });
}

const stepsBySlug: Record<string, typeof rewardRegulars> = { oakum: rewardRegulars, sprigwell: followInterest };

export async function addSegments(open: OpenStore, accounts: Accounts): Promise<void> {
  await stepsBySlug[open.demo.slug]?.(open, accounts);
}
