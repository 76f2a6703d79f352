import { and, eq, type SQL, sql } from 'drizzle-orm';
import { z } from 'zod';
import { sendMail } from '@/lib/engine/mail/send-mail';
import { mallUrl } from '@/lib/engine/tenancy/hostnames';
import { onlyRow } from '@/lib/platform/db/columns';
import type { Db } from '@/lib/platform/db/handles';
import { grantsAt } from '@/lib/platform/operations/access';
import type { MallContext } from '@/lib/platform/operations/define';
import { invalidField, Problem } from '@/lib/platform/operations/problem';
import { isWithin } from './abilities';
import { heldRoles } from './held-roles';
import { mailPasswordLinks } from './password-links';
import { type Account, staffRealm } from './realm';
import { roleCode } from './role-views';
import { roleAssignments, roles, staff } from './schema';
import { staffSender } from './staff-security';

export const roleCodes = z.array(roleCode).max(50);

/** For a query over `staff`. */
export const worksAt = (storeId: string): SQL =>
  sql`exists (select from role_assignments where staff_id = staff.id and store_id = ${storeId})`;

/** Like `worksAt`, but a role from a provider's claim counts too. */
export const isListedAt = (storeId: string): SQL =>
  sql`(${worksAt(storeId)} or exists (select from role_rule_holders join role_rules on role_rules.id = rule_id
    where staff_id = staff.id and store_id = ${storeId}))`;

/**
 * Replaces the roles that someone was given by hand at one store. What they could do before and what they can do after must both be within the
 * actor's own abilities: taking away a role that denies something is a grant too.
 */
export async function appoint(
  { db, actor }: MallContext,
  staffId: string,
  store: { id: string },
  codes: string[],
): Promise<void> {
  await db.select().from(staff).where(eq(staff.id, staffId)).for('no key update');
  const all = await db.select().from(roles);
  const unknown = codes.find((code) => !all.some((role) => role.code === code));
  if (unknown) throw invalidField('roles', 'unknownRole', { code: unknown });

  const isHere = and(eq(roleAssignments.staffId, staffId), eq(roleAssignments.storeId, store.id));
  const former = (await db.delete(roleAssignments).where(isHere).returning()).map(({ role }) => role);
  const held = heldRoles(db);
  const claimed = await db
    .select()
    .from(held)
    .where(and(eq(held.staffId, staffId), eq(held.storeId, store.id)));
  const isWithinOwn = (given: string[]): boolean =>
    isWithin(
      all
        .filter(({ code }) => given.includes(code) || claimed.some(({ role }) => role === code))
        .flatMap(({ grants }) => grants),
      grantsAt(actor, store),
    );
  if (!isWithinOwn(former)) throw new Problem('forbidden', { reason: 'refusals.outranked' });
  if (!isWithinOwn(codes)) throw new Problem('forbidden', { reason: 'refusals.notHeld' });

  if (codes.length > 0)
    await db.insert(roleAssignments).values([...new Set(codes)].map((role) => ({ staffId, storeId: store.id, role })));
}

/** A new one has no password, and so cannot be used until its invitation is followed. */
export async function accountFor(db: Db, email: string): Promise<typeof staff.$inferSelect> {
  await db.insert(staff).values({ email }).onConflictDoNothing();
  return onlyRow(await db.select().from(staff).where(eq(staff.email, email)));
}

/** Someone who has a password keeps it, and is only told where they now work. */
export async function sendInvitation(
  context: MallContext,
  member: Account,
  place?: { name: string; url: string },
): Promise<void> {
  const sender = staffSender(context.reader?.language, place?.name);
  if (!member.passwordHash) return mailPasswordLinks(staffRealm, context, sender, 'invitation', [member]);
  const variables = { link: `${place?.url ?? mallUrl()}/admin` };
  await sendMail(context.db, sender(member.language), 'appointment', [{ to: member.email, variables }]);
}
