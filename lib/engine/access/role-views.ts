import { z } from 'zod';
import { translatorFor } from '@/lib/platform/i18n/messages';
import { grantFor, includesGrant, privileges } from '@/lib/platform/operations/access';
import type { MallContext } from '@/lib/platform/operations/define';
import { requiredText } from '@/lib/platform/operations/fields';
import { gridCells } from './abilities';
import { roles, STORE_ADMINISTRATOR } from './schema';

export const roleCode = requiredText(100);

const shippedRoles = [STORE_ADMINISTRATOR, 'catalogue', 'orders', 'call-centre'] as const;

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

export function toRoleLabel({ code, name }: Pick<RoleRow, 'code' | 'name'>, language: string): RoleLabel {
  const shipped = shippedRoles.find((known) => known === code);
  return { code, name: name ?? (shipped ? translatorFor(language)(`roleNames.${shipped}`) : code) };
}

export function toRoleView(role: RoleRow, language: string): RoleView {
  const ruled = (ruling: string): string[] =>
    role.grants.filter((grant) => grant.startsWith(ruling)).map((grant) => grant.slice(ruling.length));
  return {
    ...toRoleLabel(role, language),
    isShipped: shippedRoles.some((known) => known === role.code),
    rights: gridCells().filter((cell) => includesGrant(role.grants, cell)),
    privileges: privileges.filter((privilege) => includesGrant(role.grants, grantFor({ privilege }))),
    allow: ruled('allow:'),
    deny: ruled('deny:'),
  };
}

/** By name. A mall has a few dozen at most. */
export async function readRoles({ db, language }: MallContext): Promise<(RoleRow & RoleLabel)[]> {
  const rows = await db.select().from(roles);
  return rows
    .map((row) => ({ ...row, ...toRoleLabel(row, language) }))
    .sort((a, b) => a.name.localeCompare(b.name, language));
}
