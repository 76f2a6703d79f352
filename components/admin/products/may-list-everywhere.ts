import type { View } from '@/components/admin/view';
import { listEverywhere } from '@/lib/engine/mall/list-everywhere';

/** It is offered only to someone who works in another store too. */
export function mayListEverywhere({ store, actor, may }: View): boolean {
  const worksElsewhere = actor.kind === 'staff' && (actor.superUser || Object.keys(actor.grantsByStore).length > 1);
  return store?.sharesProducts === true && worksElsewhere && may(listEverywhere);
}
