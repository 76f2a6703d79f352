// What Galleria needs of a database and of its user, who need not be a superuser.
import type { ReservedSql, Sql } from 'postgres';
import { SetupError } from '@/lib/platform/config/environment';
import { INSUFFICIENT_PRIVILEGE } from './errors';
import { APP_ROLE } from './scopes';

type Connection = Sql | ReservedSql;

const EXTENSIONS = ['unaccent', 'fuzzystrmatch'];

export interface Shortcoming {
  /** One sentence. */
  fault: string;
  /** For an administrator of the server to run in this database. */
  mend: string[];
}

/** Names are quoted for SQL. */
interface Facts {
  user: string;
  database: string;
  isUtf8: boolean;
  createsSchemas: boolean;
  createsTables: boolean;
  createsInPublic: boolean;
  otherOwners: string[];
  hasRole: boolean;
  getsRole: boolean;
  roleBypasses: boolean;
  roleGetsRights: boolean;
  missingExtensions: string[];
  hiddenExtensions: string[];
}

async function readFacts(sql: Connection): Promise<Facts> {
  const [facts] = await sql<[Facts]>`
    select quote_ident(current_user) as "user", quote_ident(current_database()) as database,
      current_setting('server_encoding') = 'UTF8' as "isUtf8",
      has_database_privilege(current_database(), 'create') and has_database_privilege(current_database(), 'temp')
        as "createsSchemas",
      coalesce(has_schema_privilege(to_regnamespace('public'), 'create'), false) as "createsTables",
      current_schema() = 'public' as "createsInPublic",
      array(select distinct relowner::regrole::text from pg_policy join pg_class on pg_class.oid = polrelid
        where polname = 'mall_scope' and not pg_has_role(relowner, 'usage')) as "otherOwners",
      app.oid is not null as "hasRole",
      me.rolsuper or case
        when app.oid is null then me.rolcreaterole
        when current_setting('server_version_num')::int < 160000 then pg_has_role(app.oid, 'member') or me.rolcreaterole
        else pg_has_role(app.oid, 'set') or pg_has_role(app.oid, 'member with admin option') end as "getsRole",
      coalesce(app.rolsuper or app.rolbypassrls, false) as "roleBypasses",
      (has_database_privilege(coalesce(app.rolname, 'public'), current_database(), 'temp')
          or has_database_privilege(current_database(), 'temp with grant option'))
        and coalesce(has_schema_privilege(coalesce(app.rolname, 'public'), to_regnamespace('public'), 'usage')
          or has_schema_privilege(to_regnamespace('public'), 'usage with grant option'), true) as "roleGetsRights",
      array(select unnest(${EXTENSIONS}::text[]) except select name::text from pg_available_extensions)
        as "missingExtensions",
      array(select extname::text from pg_extension
        where extname::text = any(${EXTENSIONS}::text[]) and extnamespace::regnamespace::text <> 'public')
        as "hiddenExtensions"
    from pg_roles me left join pg_roles app on app.rolname = ${APP_ROLE}
    where me.rolname = current_user`;
  return facts;
}

/** It writes nothing. What a migration can mend by itself is no shortcoming. */
export async function shortcomingsOf(sql: Connection): Promise<Shortcoming[]> {
  const facts = await readFacts(sql);
  const { user, database, otherOwners, missingExtensions, hiddenExtensions } = facts;
  const when = (isSo: boolean, fault: string, ...mend: string[]): Shortcoming[] => (isSo ? [{ fault, mend }] : []);
  return [
    when(
      !facts.isUtf8,
      'Its encoding is not UTF8, so the mall needs a new database.',
      `CREATE DATABASE galleria OWNER ${user} TEMPLATE template0 ENCODING 'UTF8' LOCALE 'C.UTF-8';`,
    ),
    when(!facts.createsSchemas, `${user} does not own it.`, `ALTER DATABASE ${database} OWNER TO ${user};`),
    when(
      !facts.createsTables,
      `${user} cannot create tables in the schema public.`,
      'CREATE SCHEMA IF NOT EXISTS public;',
      `ALTER SCHEMA public OWNER TO ${user};`,
    ),
    when(
      facts.createsTables && !facts.createsInPublic,
      `The search path of ${user} does not begin with public.`,
      `ALTER ROLE ${user} IN DATABASE ${database} SET search_path = public;`,
    ),
    when(
      otherOwners.length > 0,
      `Galleria's tables belong to ${otherOwners.join(', ')}, and their policies would hide every store from ${user}.`,
      ...otherOwners.map((owner) => `REASSIGN OWNED BY ${owner} TO ${user};`),
    ),
    when(
      !facts.getsRole,
      `${user} cannot ${facts.hasRole ? 'take' : 'create'} the role ${APP_ROLE}, which requests run as.`,
      ...(facts.hasRole ? [] : [`CREATE ROLE ${APP_ROLE} NOLOGIN;`]),
      `GRANT ${APP_ROLE} TO ${user};`,
    ),
    when(
      facts.roleBypasses,
      `The role ${APP_ROLE} bypasses the policies that keep stores apart.`,
      `ALTER ROLE ${APP_ROLE} NOSUPERUSER NOBYPASSRLS;`,
    ),
    when(
      !facts.roleGetsRights,
      `${user} cannot let ${APP_ROLE} use the schema public and temporary tables.`,
      `GRANT USAGE ON SCHEMA public TO ${user} WITH GRANT OPTION;`,
      `GRANT TEMPORARY ON DATABASE ${database} TO ${user} WITH GRANT OPTION;`,
    ),
    when(
      missingExtensions.length > 0,
      `The server lacks ${missingExtensions.join(' and ')}, which come with PostgreSQL's contrib package.`,
    ),
    when(
      hiddenExtensions.length > 0,
      `The extension ${hiddenExtensions.join(' and ')} lies outside the schema public.`,
      ...hiddenExtensions.map((name) => `ALTER EXTENSION ${name} SET SCHEMA public;`),
    ),
  ].flat();
}

class UnfitDatabase extends SetupError {
  readonly code = INSUFFICIENT_PRIVILEGE;
}

export async function requireFitDatabase(sql: Connection): Promise<void> {
  const shortcomings = await shortcomingsOf(sql);
  if (shortcomings.length === 0) return;
  const mend = shortcomings.flatMap((each) => each.mend);
  throw new UnfitDatabase(
    [
      `Galleria cannot use this database yet. ${shortcomings.map(({ fault }) => fault).join(' ')}`,
      ...(mend.length > 0 ? ['Have an administrator of the server run this in it:'] : []),
      ...mend.map((statement) => `  ${statement}`),
    ].join('\n'),
  );
}
