import {
  type Grant,
  grantFor,
  grantsOpen,
  includesGrant,
  panels,
  privileges,
  rights,
} from '@/lib/platform/operations/access';
import { roleOperations } from '@/lib/platform/operations/registry';

/** Every cell of the grid that opens some operation. The others would be boxes that do nothing. */
export function gridCells(): Grant[] {
  const used = new Set(roleOperations().map(({ access }) => grantFor(access)));
  return panels.flatMap((panel) => rights.map((right) => grantFor({ panel, right }))).filter((cell) => used.has(cell));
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
