import { cache } from 'react';
import { getMyMembership, type Membership } from '@/lib/engine/customers/membership/own-membership';
import { asShopper } from '@/lib/web/call';

export const currentMembership = cache((): Promise<Membership> => asShopper(getMyMembership, {}));

export async function hasMembershipToShow(): Promise<boolean> {
  const { group, application, openGroups } = await currentMembership();
  return group !== null || application !== null || openGroups.length > 0;
}
