import { eq } from 'drizzle-orm';
import { customers } from '@/lib/engine/customers/schema';
import { eraseConsentsOf } from '@/lib/engine/marketing/consent/erase-consents';
import { subscribers } from '@/lib/engine/marketing/notifications/schema';
import { eraseReviewsOf } from '@/lib/engine/marketing/reviews/authorship';
import type { StoreContext } from '@/lib/platform/operations/define';

/** Closes an account at every store of its pool. Its orders stay. */
export async function eraseCustomer(
  context: StoreContext,
  { id, email }: { id: string; email: string },
): Promise<void> {
  const { db } = context;
  // First, while the links to them are still there.
  await eraseReviewsOf(context, id);
  await eraseConsentsOf(context, { id, email });
  await db.delete(subscribers).where(eq(subscribers.email, email));
  await db.delete(customers).where(eq(customers.id, id));
}
