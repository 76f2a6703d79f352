import type { ReactNode } from 'react';
import { Badge } from '@/components/admin/badge';
import type { FieldDescription } from '@/components/admin/form/description';
import { panelLabel } from '@/components/admin/operation-label';
import type { View } from '@/components/admin/view';
import type { MemberView } from '@/lib/engine/access/members';
import type { RoleLabel, RoleView } from '@/lib/engine/access/role-views';
import { STORE_ADMINISTRATOR } from '@/lib/engine/access/schema';
import type { Translator } from '@/lib/platform/i18n/messages';
import { rolePanels } from '@/lib/platform/operations/registry';

/** The panels that a role opens, in a line. */
export function roleSummary({ code, rights }: RoleView, { t, language }: View): string {
  if (code === STORE_ADMINISTRATOR) return t('admin.roles.everything');
  const opened = rolePanels().filter((panel) => rights.some((cell) => cell.startsWith(`${panel}:`)));
  if (opened.length === 0) return t('admin.roles.noPanels');
  return new Intl.ListFormat(language, { type: 'unit' }).format(opened.map((panel) => panelLabel(panel, t)));
}

/** A role that is held stays ticked and is sent, so that saving never takes it away unseen. */
export function rolesField(
  all: (RoleView & { mayGive?: boolean })[],
  held: RoleLabel[],
  view: View,
): FieldDescription<'roles'> {
  const checked = held.map(({ code }) => code);
  const choices = all.map((role) => {
    const disabled = role.mayGive === false && !checked.includes(role.code);
    return {
      value: role.code,
      label: role.name,
      disabled,
      hint: disabled ? view.t('admin.staff.cannotGive') : roleSummary(role, view),
    };
  });
  return { name: 'roles', kind: 'checkboxes', label: 'admin.roles.title', choices, checked };
}

export const roleNames = (roles: RoleLabel[]): string => roles.map(({ name }) => name).join(', ');

/** A role from a claim says which provider it comes from. */
export function heldRoleNames(
  { roles = [], claimedRoles }: Pick<MemberView, 'claimedRoles'> & { roles?: RoleLabel[] },
  t: Translator,
): string {
  const claimed = claimedRoles.map(({ name, provider }) => t('admin.single-sign-on.claimedRole', { name, provider }));
  return [...roles.map(({ name }) => name), ...claimed].join(', ');
}

/** For beside the roles that are given by hand. */
export const claimedRolesNote = ({ claimedRoles }: Pick<MemberView, 'claimedRoles'>, t: Translator): string =>
  claimedRoles.length > 0 ? t('admin.single-sign-on.claimedRoles', { roles: heldRoleNames({ claimedRoles }, t) }) : '';

export function AccountBadge({
  account,
  t,
}: {
  account: Pick<MemberView, 'isInvited' | 'twoStep'>;
  t: Translator;
}): ReactNode {
  if (account.isInvited) return <Badge tone="warning">{t('admin.staff.invited')}</Badge>;
  return <Badge tone="success">{t(account.twoStep ? 'admin.staff.activeTwoStep' : 'admin.staff.active')}</Badge>;
}
