import { type Guarded, type Panel, panels, type RoleAccess } from './access';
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

/** The rows of the role editor: Galleria's, then those that the configuration's operations name. */
export function rolePanels(): Panel[] {
  return [
    ...new Set([...panels, ...roleOperations().flatMap(({ access }) => ('panel' in access ? access.panel : []))]),
  ];
}
