import type { BuildColumns } from 'drizzle-orm';
import type { PgColumnBuilderBase, PgTableWithColumns } from 'drizzle-orm/pg-core';
import type { Db } from '@/lib/platform/db/handles';
import type { Store } from '@/lib/platform/operations/define';
import type { Answers } from '@/lib/platform/operations/outside';
import type { accountColumns, failureColumns, identityColumns, linkColumns, loginColumns } from './account-columns';
import type { LoginKind } from './login-tokens';
import { staff, staffFailures, staffLinks, staffLogins } from './schema';
import { staffIdentities } from './sign-on/schema';

/** Any table that has these columns. */
type TableWith<Columns extends () => Record<string, PgColumnBuilderBase>> = PgTableWithColumns<{
  name: string;
  schema: undefined;
  dialect: 'pg';
  columns: BuildColumns<string, ReturnType<Columns>, 'pg'>;
}>;

/** One kind of account and its tables. Signing in is written once, over this. */
export interface Realm {
  kind: LoginKind;
  accounts: TableWith<typeof accountColumns>;
  logins: TableWith<typeof loginColumns>;
  links: TableWith<typeof linkColumns>;
  failures: TableWith<typeof failureColumns>;
  identities: TableWith<typeof identityColumns>;
}

export type Account = Realm['accounts']['$inferSelect'];

/** As much of an operation's context as signing in needs. */
export interface Moment {
  db: Db;
  now: Date;
}

/** With what the credential check needs. */
export interface Attempt extends Moment {
  store: Store | null;
  answers?: Answers;
}

export const staffRealm: Realm = {
  kind: 'staff',
  accounts: staff,
  logins: staffLogins,
  links: staffLinks,
  failures: staffFailures,
  identities: staffIdentities,
};
