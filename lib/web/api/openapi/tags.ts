import { DEFAULT_LANGUAGE, messagesFor } from '@/lib/platform/i18n/messages';
import { say } from '@/lib/platform/i18n/words';
import type { Operation } from '@/lib/platform/operations/define';
import { slugFrom } from '@/lib/platform/text/slugs';

export const audiences = ['Shoppers', 'Staff', 'Mall'] as const;

export interface Topic {
  /** The tag. */
  name: string;
  title: string;
  audience: (typeof audiences)[number];
}

/** By how a path goes on after `/me`, `/admin` or `/admin/mall`. The first that fits counts. */
type Headings = [title: string, start: RegExp][];

const forShoppers: Headings = [
  ['Reviews', /^(products\/[^/]+\/)?reviews/],
  ['Newsletter and notifications', /^(newsletter|notifications|products\/[^/]+\/\w+-notifications)/],
  ['Catalogue', /^(products|categories|manufacturers|comparison|browse|search|tax-classes|feed|embed)/],
  ['Cart and checkout', /^(cart|gift-card|line-)/],
  ['Orders and payments', /^(orders|downloads|payment)/],
  ['Wish lists and registries', /^(wish|registries)/],
  ['Signing in', /^(sessions|password|two-step|sign-ons|connections)/],
  ['Account', /^($|customers|addresses|group-|membership|profile|browsing|data|deletion)/],
  [
    'Store and content',
    /^(store|countries|home|menus|pages|banners|contact|analytics|seo|sitemap|former|old-|fields|panel-)/,
  ],
];
const forAllStaff: Headings = [
  ['Signing in and jobs', /^($|sessions|password|two-step|jobs)/],
  ['Custom fields', /^fields/],
  ['Custom panels', /^offered-panels/],
];
const forTheMall: Headings = [
  ['Stores', /^(stores|products|hostnames|sales)/],
  ['Users and roles', /^(users|roles)/],
  ['Single sign-on', /^(identity|sign-ons)/],
  ['Backups', /^backup/],
  ['Mail', /^(mail|outbox)/],
  ['Settings and audit log', /^(settings|rewordings|audit)/],
  ['Webhooks', /^webhook/],
  ['Schedules', /^schedule/],
];

const restOf = ({ route }: Operation): string => String(route).replace(/^\w+ \/((admin|mall|me)(\/|$))*/, '');
const firstWordOf = (operation: Operation): string => restOf(operation).split('/')[0] ?? '';

function headingOf(operation: Operation, headings: Headings): string {
  const words = firstWordOf(operation).replaceAll('-', ' ');
  const fitting = headings.find(([, start]) => start.test(restOf(operation)));
  return fitting?.[0] ?? words.charAt(0).toUpperCase() + words.slice(1);
}

/** As the role editor calls it. */
function panelOf({ access }: Operation): string | undefined {
  if (typeof access === 'string' || !('panel' in access)) return undefined;
  const shipped: Record<string, string> = messagesFor(DEFAULT_LANGUAGE).admin.roles.panels;
  return shipped[access.panel] ?? (access.title && say(access.title, { language: DEFAULT_LANGUAGE }));
}

function placeOf(operation: Operation, all: Operation[]): [Topic['audience'], string] {
  const { scope, hostname } = operation;
  const isAdmin = ({ route }: Operation): boolean => route?.includes(' /admin/') === true;
  if (scope === 'mall' && hostname !== 'store' && !(hostname === 'any' && isAdmin(operation)))
    return ['Mall', headingOf(operation, forTheMall)];
  if (!isAdmin(operation)) return ['Shoppers', headingOf(operation, forShoppers)];
  // One that needs a privilege or a super user stands with the others under its path.
  const neighbours = all.filter((other) => isAdmin(other) && firstWordOf(other) === firstWordOf(operation));
  return ['Staff', panelOf(operation) ?? neighbours.map(panelOf).find(Boolean) ?? headingOf(operation, forAllStaff)];
}

export function topicOf(operation: Operation, all: Operation[]): Topic {
  const [audience, title] = placeOf(operation, all);
  return { name: slugFrom(`${audience} ${title}`), title, audience };
}
