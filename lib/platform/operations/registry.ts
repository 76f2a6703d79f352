import type { Guarded, RoleAccess } from './access';
import type { Operation } from './define';

let registered: Operation[] = [];

/** Roles and the audit log name operations, and stand below the areas that define them. */
export function registerOperations(operations: Operation[]): void {
  registered = operations;
}

export const registeredOperations = (): Operation[] => registered;

/** Those that a role can open or close. */
export function roleOperations(): (Operation & Guarded<RoleAccess>)[] {
  return registered.filter(
    (operation): operation is Operation & Guarded<RoleAccess> => typeof operation.access === 'object',
  );
}
