import {
  type Grant,
  grantFor,
  grantsOpen,
  includesGrant,
  isOwnPanel,
  privileges,
  rights,
} from '@/lib/platform/operations/access';
import { roleOperations, rolePanels } from '@/lib/platform/operations/registry';

/** Every cell of the grid that opens some operation. The others would be boxes that do nothing. */
export function gridCells(): Grant[] {
  const used = new Set(roleOperations().map(({ access }) => grantFor(access)));
  return rolePanels()
    .flatMap((panel) => rights.map((right) => grantFor({ panel, right })))
    .filter((cell) => used.has(cell));
}

/** What these grants come to, once denials have been weighed against the rest. */
function abilitiesOf(grants: Grant[]): string[] {
  return [
    ...roleOperations()
      .filter((operation) => grantsOpen(grants, operation))
      .map(({ name }) => name),
    ...privileges.map((privilege) => grantFor({ privilege })).filter((grant) => includesGrant(grants, grant)),
  ];
}

export function isWithin(grants: Grant[], held: Grant[]): boolean {
  const own = abilitiesOf(held);
  return abilitiesOf(grants).every((ability) => own.includes(ability));
}

/** It concerns an extension that has been taken out. A role keeps it unseen, so a denial still holds on its return. */
export function isDormant(grant: Grant): boolean {
  const [subject = '', name] = grant.split(':');
  if (isOwnPanel(subject)) return !gridCells().includes(grant);
  return (subject === 'allow' || subject === 'deny') && !roleOperations().some((operation) => operation.name === name);
}
