import { type Actor, isAllowed } from './access';
import type { Operation, Store } from './define';
import { Problem, type ProblemCode } from './problem';

/** Who is asking, and at which hostname. */
export interface Applicant {
  /** Null on the mall's own hostname, unless a store has taken that over. */
  store: Store | null;
  /** Set on the mall's hostname, where the mall's operations answer even if a store's do too. */
  isMallHost?: boolean;
  /** Set by the admin's pages, which stay open during maintenance and use some of the shoppers' operations. */
  inAdmin?: boolean;
  actor: Actor;
}

/** The store that an operation is run for: at the mall's hostname, the mall's own operations have none. */
export function storeFor({ scope, hostname }: Operation, { store, isMallHost }: Applicant): Store | null {
  return scope === 'mall' && hostname !== 'store' && isMallHost ? null : store;
}

function answersHere(operation: Operation, place: Omit<Applicant, 'actor'>): boolean {
  const { scope, hostname = scope === 'mall' ? 'mall' : 'store' } = operation;
  return (
    hostname === 'any' || (hostname === 'store' ? place.store !== null : !place.store || place.isMallHost === true)
  );
}

function refusalOf(operation: Operation, applicant: Applicant): ProblemCode | undefined {
  const { actor, inAdmin } = applicant;
  const store = storeFor(operation, applicant);
  if (!answersHere(operation, applicant)) return 'not_found';
  if (operation.feature && !store?.[operation.feature]) return 'not_found';
  const isBackstage =
    inAdmin || operation.ignoresMaintenance || actor.kind === 'system' || operation.route?.includes(' /admin/');
  if (store?.status === 'maintenance' && !isBackstage) return 'maintenance';
  if (!isAllowed(actor, operation, store)) return actor.kind === 'guest' ? 'unauthenticated' : 'forbidden';
  return undefined;
}

export const isAdmitted = (operation: Operation, applicant: Applicant): boolean => !refusalOf(operation, applicant);

/** Refuses a caller before their input is looked at. The runner does this; an adapter may, before it reads a body. */
export function admit(operation: Operation, applicant: Applicant): void {
  const refusal = refusalOf(operation, applicant);
  if (refusal) throw new Problem(refusal);
}
