import { z } from 'zod';
import { readerOf, type Wording } from '@/lib/platform/i18n/messages';
import { grantFor, includesGrant, privileges } from '@/lib/platform/operations/access';
import type { MallContext } from '@/lib/platform/operations/define';
import { requiredText } from '@/lib/platform/operations/fields';
import { gridCells, isDormant } from './abilities';
import { roles, STORE_ADMINISTRATOR } from './schema';

export const roleCode = requiredText(100);

const shippedRoles = [STORE_ADMINISTRATOR, 'catalogue', 'orders', 'marketing', 'call-centre'] as const;

export const roleLabel = z.object({ code: z.string(), name: z.string() });

export const roleView = roleLabel.extend({
  isShipped: z.boolean(),
  rights: z.array(z.string()).describe('Cells of the grid, such as orders:read'),
  privileges: z.array(z.string()),
  allow: z.array(z.string()).describe('Operations, by name'),
  deny: z.array(z.string()),
});

export type RoleLabel = z.output<typeof roleLabel>;
export type RoleView = z.output<typeof roleView>;
export type RoleRow = typeof roles.$inferSelect;

export function toRoleLabel({ code, name }: Pick<RoleRow, 'code' | 'name'>, { t }: Wording): RoleLabel {
  const shipped = shippedRoles.find((known) => known === code);
  return { code, name: name ?? (shipped ? t(`roleNames.${shipped}`) : code) };
}

export function toRoleView(role: RoleRow, reader: Wording): RoleView {
  const ruled = (ruling: string): string[] =>
    role.grants
      .filter((grant) => grant.startsWith(ruling) && !isDormant(grant))
      .map((grant) => grant.slice(ruling.length));
  return {
    ...toRoleLabel(role, reader),
    isShipped: shippedRoles.some((known) => known === role.code),
    rights: gridCells().filter((cell) => includesGrant(role.grants, cell)),
    privileges: privileges.filter((privilege) => includesGrant(role.grants, grantFor({ privilege }))),
    allow: ruled('allow:'),
    deny: ruled('deny:'),
  };
}

/** By name. A mall has a few dozen at most. */
export async function readRoles({ db, ...context }: MallContext): Promise<(RoleRow & RoleLabel)[]> {
  const reader = readerOf(context);
  const rows = await db.select().from(roles);
  return rows
    .map((row) => ({ ...row, ...toRoleLabel(row, reader) }))
    .sort((a, b) => a.name.localeCompare(b.name, reader.language));
}
