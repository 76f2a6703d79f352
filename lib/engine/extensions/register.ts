import { getTableName } from 'drizzle-orm';
import type { GalleriaConfig } from '@/lib/engine/config';
import { registerClonedTables } from '@/lib/engine/mall/copying/own-tables';
import { registerThemeNames } from '@/lib/engine/tenancy/theme';
import { registerOwnMigrations } from '@/lib/platform/db/own-migrations';
import { registerOwnMessages } from '@/lib/platform/i18n/own-messages';
import { registerOverrides } from '@/lib/platform/operations/overrides';
import { checkOwnTables } from './check-tables';
import { messagesOfOperation, messagesOfPanel, messagesOfTheme } from './messages';
import { registerScreens } from './registry';

/** What a configuration adds that has no standard counterpart to be listed with. */
export function registerExtensions(config: GalleriaConfig): void {
  const { operations = [], overrides = [], tables = [], migrations = [] } = config;
  const { panels = [], themes = [], pages = [], blocks = [] } = config;
  registerOverrides(overrides, operations);
  registerOwnMigrations(migrations, (connection, made) => checkOwnTables(connection, made, tables));
  registerClonedTables(tables.filter(({ clone }) => clone === 'copy').map(({ table }) => getTableName(table)));
  registerThemeNames(themes.map(({ name }) => name));
  registerScreens({ panels, themes, pages, blocks });
  registerOwnMessages([
    ...operations.flatMap(messagesOfOperation),
    ...panels.flatMap(messagesOfPanel),
    ...themes.flatMap(messagesOfTheme),
  ]);
}
