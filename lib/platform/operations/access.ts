import { Problem } from './problem';

export type Panel =
  'dashboard' | 'products' | 'categories' | 'images' | 'orders' | 'customers' | 'tax' | 'imports' | 'settings';
export type Right = 'read' | 'insert' | 'edit' | 'delete';
/** One cell of the grid of panels by rights, or `*` for all of them. */
export type Grant = `${Panel}:${Right}` | '*';

export type Access =
  | 'public'
  | 'customer'
  /** Any member of staff who belongs at this hostname, for what concerns only their own login. */
  | 'staff'
  | 'super-user'
  /** Jobs and the command line. No route leads here. */
  | 'system'
  | { panel: Panel; right: Right };

export interface StaffActor {
  kind: 'staff';
  id: string;
  loginId: string;
  email: string;
  superUser: boolean;
  grantsByStore: Record<string, Grant[]>;
}

export interface CustomerActor {
  kind: 'customer';
  id: string;
  loginId: string;
  email: string;
  poolId: string;
}

export type Actor = { kind: 'guest' } | { kind: 'system' } | StaffActor | CustomerActor;

export const guest: Actor = { kind: 'guest' };
export const system: Actor = { kind: 'system' };

type Place = { id: string; poolId?: string } | null;

export function isAllowed(actor: Actor, access: Access, store: Place): boolean {
  if (access === 'public') return true;
  if (access === 'customer') return actor.kind === 'customer' && actor.poolId === store?.poolId;
  if (access === 'staff')
    return actor.kind === 'staff' && (actor.superUser || !store || store.id in actor.grantsByStore);
  if (actor.kind === 'system') return true;
  if (actor.kind !== 'staff' || access === 'system') return false;
  if (actor.superUser) return true;
  if (access === 'super-user' || !store) return false;
  const grants = actor.grantsByStore[store.id] ?? [];
  return grants.includes('*') || grants.includes(`${access.panel}:${access.right}`);
}

export function requireAccess(actor: Actor, access: Access, store: Place): void {
  if (!isAllowed(actor, access, store)) throw new Problem(actor.kind === 'guest' ? 'unauthenticated' : 'forbidden');
}

/** The actor of an operation whose access is `customer` or `staff`, with its type narrowed. */
export function signedIn<Kind extends 'customer' | 'staff'>(actor: Actor, kind: Kind): Extract<Actor, { kind: Kind }> {
  if (actor.kind !== kind) throw new Problem('unauthenticated');
  return actor as Extract<Actor, { kind: Kind }>;
}
