import type { OwnMessage } from '@/lib/platform/i18n/own-messages';
import type { Operation } from '@/lib/platform/operations/define';
import type { AdminPanel } from './admin-panels';
import { ownName } from './own-operations';
import type { OwnTheme } from './storefront';

export function messagesOfOperation({ name, label, summary, access }: Operation): OwnMessage[] {
  const own: OwnMessage[] = [[`admin.operations.${name}`, label ?? summary]];
  const isOwnRight = typeof access === 'object' && 'panel' in access && access.title;
  return isOwnRight ? [...own, [`admin.roles.panels.${access.panel}`, isOwnRight]] : own;
}

export function messagesOfPanel({ code, title, intro, columns, form }: AdminPanel): OwnMessage[] {
  const section: OwnMessage[] = [
    ['title', title],
    ['search', ({ admin }) => admin.extensions.search],
    ['emptyTitle', ({ admin }) => admin.extensions.emptyTitle],
    ['emptyBody', intro],
    ...columns.map(({ field, label }): OwnMessage => [`columns.${field}`, label]),
    ...(form?.fields ?? []).flatMap(({ name, label, hint }): OwnMessage[] => [
      [`labels.${name}`, label],
      ...(hint ? [[`hints.${name}`, hint] satisfies OwnMessage] : []),
    ]),
  ];
  return section.map(([key, text]) => [`admin.${ownName(code)}.${key}`, text]);
}

export const messagesOfTheme = ({ name, description }: OwnTheme): OwnMessage[] => [
  [`admin.look.themes.${name}`, description],
];
