import { and, eq, type SQL, sql } from 'drizzle-orm';
import type { z } from 'zod';
import { contains } from '@/lib/platform/db/columns';
import { id } from '@/lib/platform/operations/fields';
import { listInput } from '@/lib/platform/operations/paging';
import { customers } from './schema';

/** The admin's list and its export share this, so that the file holds the customers that were listed. */
export const customerFilter = listInput.pick({ q: true }).extend({ groupId: id.optional() });

export function matchesCustomerFilter({ q, groupId }: z.output<typeof customerFilter>): SQL | undefined {
  return and(
    groupId ? eq(customers.groupId, groupId) : undefined,
    q ? contains(sql`concat_ws(' ', ${customers.firstName}, ${customers.lastName}, ${customers.email})`, q) : undefined,
  );
}
