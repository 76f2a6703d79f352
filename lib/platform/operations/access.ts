import type { Words } from '@/lib/platform/i18n/words';
import { Problem } from './problem';

export const panels = [
  'dashboard',
  'orders',
  'documents',
  'customers',
  'groups',
  'products',
  'categories',
  'prices',
  'images',
  'content',
  'stock',
  'reviews',
  'promotions',
  'gifts',
  'segments',
  'registries',
  'mailings',
  'reports',
  'imports',
  'exports',
  'search',
  'translations',
  'tax',
  'shipping',
  'payments',
  'mail',
  'settings',
  'fields',
  'staff',
  'apiKeys',
  'audit',
  'outbox',
  'webhooks',
  'customPanels',
  'schedules',
] as const;
export const rights = ['read', 'insert', 'edit', 'delete'] as const;
export const privileges = [
  'refund',
  'shopAsCustomer',
  'seeOrderNumber',
  'editOrderNumber',
  'seeTracking',
  'editTracking',
  'seeOrderFields',
  'editOrderFields',
  'editSharedProducts',
  'editSharedGroups',
  'editSharedTax',
  'editSharedFields',
] as const;

/** One that a configuration adds. */
export type OwnPanel = `own-${string}`;
export type Panel = (typeof panels)[number] | OwnPanel;
export type Right = (typeof rights)[number];
export type Privilege = (typeof privileges)[number];

/** Everything; a cell of the grid of panels by rights; a privilege; or a ruling on one operation, by its name. */
export type Grant = '*' | `${Panel}:${Right}` | `privilege:${Privilege}` | `${'allow' | 'deny'}:${string}`;

/** What a role can open. */
export type RoleAccess = { panel: Panel; right: Right; title?: Words } | { privilege: Privilege };

export type Access =
  | 'public'
  /** A customer, or a member of staff who is shopping for one. */
  | 'customer'
  /** The customer alone, for whatever reaches the account at other stores. */
  | 'account-owner'
  /** Any member of staff who belongs at this hostname, for what concerns only their own login. */
  | 'staff'
  | 'super-user'
  /** Jobs and the command line. No route leads here. */
  | 'system'
  | RoleAccess;

/** As much of an operation as decides who may run it. */
export interface Guarded<Needs extends Access = Access> {
  name: string;
  access: Needs;
  openToKeys?: boolean;
}

export interface StaffActor {
  kind: 'staff';
  /** An API key acts as staff with one role in one store. Both ids are then the key's, and `email` is its label. */
  isApiKey?: true;
  id: string;
  loginId: string;
  email: string;
  superUser: boolean;
  /** The admin's, if they have chosen one. */
  language: string | null;
  grantsByStore: Record<string, Grant[]>;
}

/** What the configuration's hook has chosen: a list, none, or no answer. */
export type PriceListChoice = { id: string | undefined } | 'failed';

export interface CustomerActor {
  kind: 'customer';
  id: string;
  loginId: string;
  email: string;
  poolId: string;
  groupId: string | null;
  /** The email of the member of staff who is shopping on the customer's behalf. */
  assistant?: string;
  isAssistedBySuperUser?: boolean;
  /** Takes the place of the group's, in the store at which the login was checked. */
  priceList?: PriceListChoice;
}

export type Actor = { kind: 'guest' } | { kind: 'system' } | StaffActor | CustomerActor;

export const guest: Actor = { kind: 'guest' };
export const system: Actor = { kind: 'system' };

type Place = { id: string; poolId?: string } | null;

export const isOwnPanel = (panel: string): panel is OwnPanel => panel.startsWith('own-');

export const grantFor = (access: RoleAccess): Grant =>
  'privilege' in access ? `privilege:${access.privilege}` : `${access.panel}:${access.right}`;

export const includesGrant = (grants: Grant[], grant: Grant): boolean => grants.includes('*') || grants.includes(grant);

/** A denial in any of someone's roles outweighs all that the others give. */
export function grantsOpen(grants: Grant[], { name, access }: Guarded<RoleAccess>): boolean {
  if (grants.includes(`deny:${name}`)) return false;
  return grants.includes(`allow:${name}`) || includesGrant(grants, grantFor(access));
}

export const isSuperUser = (actor: Actor): boolean =>
  actor.kind === 'system' || (actor.kind === 'staff' && actor.superUser);

export function grantsAt(actor: Actor, store: Place): Grant[] {
  if (isSuperUser(actor)) return ['*'];
  return (actor.kind === 'staff' && store && actor.grantsByStore[store.id]) || [];
}

export const isApiKey = (actor: Actor): boolean => actor.kind === 'staff' && actor.isApiKey === true;

const PANELS_OF_ACCOUNTS: Panel[] = ['staff', 'apiKeys'];

/** A key that has leaked must be harmless once it is revoked, so it opens nothing that leads to another way in. */
export function isOpenToKeys({ access, openToKeys }: Guarded): boolean {
  if (typeof access === 'string') return access === 'public' || (access === 'staff' && openToKeys === true);
  return openToKeys ?? !('panel' in access && PANELS_OF_ACCOUNTS.includes(access.panel));
}

export function isAllowed(actor: Actor, guarded: Guarded, store: Place): boolean {
  const { name, access } = guarded;
  if (isApiKey(actor) && !isOpenToKeys(guarded)) return false;
  switch (access) {
    case 'public':
      return true;
    case 'customer':
    case 'account-owner':
      return actor.kind === 'customer' && actor.poolId === store?.poolId && (access === 'customer' || !actor.assistant);
    case 'staff':
      return actor.kind === 'staff' && (actor.superUser || !store || store.id in actor.grantsByStore);
    case 'super-user':
      return isSuperUser(actor);
    case 'system':
      return actor.kind === 'system';
    default:
      return grantsOpen(grantsAt(actor, store), { name, access });
  }
}

export function holdsPrivilege(actor: Actor, privilege: Privilege, store: Place): boolean {
  return includesGrant(grantsAt(actor, store), grantFor({ privilege }));
}

/** For a privilege that only some of an operation's inputs call for. */
export function requirePrivilege(actor: Actor, privilege: Privilege, store: Place): void {
  if (!holdsPrivilege(actor, privilege, store)) {
    throw new Problem('forbidden', { reason: `privilegeNeeded.${privilege}`, details: { privilege } });
  }
}

/** The actor of an operation whose access is `customer` or `staff`, with its type narrowed. */
export function signedIn<Kind extends 'customer' | 'staff'>(actor: Actor, kind: Kind): Extract<Actor, { kind: Kind }> {
  if (actor.kind !== kind) throw new Problem('unauthenticated');
  return actor as Extract<Actor, { kind: Kind }>;
}

/** For a record of who did something. Null for a shopper or a job. */
export const staffEmailOf = (actor: Actor): string | null => (actor.kind === 'staff' ? actor.email : null);
