import { type Grant, grantFor, includesGrant } from './access';
import { roleOperations } from './registry';

/** For work that does all that a right opens at once: a right counts only if none of its operations is denied. */
export function holdsWhole(grants: Grant[], needed: Grant[]): boolean {
  const narrowed = roleOperations()
    .filter(({ name }) => grants.includes(`deny:${name}`))
    .map(({ access }) => grantFor(access));
  return needed.every((grant) => includesGrant(grants, grant) && !narrowed.includes(grant));
}
