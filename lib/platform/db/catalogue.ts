/** A table as PostgreSQL has it, whatever any declaration says. */
export interface StoredTable {
  /** With its schema, unless that is `public`. */
  name: string;
  isSecured: boolean;
  /** `isComputed` is one that an insert cannot set. */
  columns: { name: string; type: string; isRequired: boolean; isComputed: boolean }[];
  policies: { name: string; rule: string }[];
  uniques: { name: string; columns: string[] }[];
  references: {
    name: string;
    columns: string[];
    table: string;
    foreignColumns: string[];
    followsUpdates: boolean;
    yieldsToDeletes: boolean;
  }[];
}

const columnsAt = (table: string, numbers: string): string => `array(
  select attname from unnest(${numbers}) with ordinality as key (number, place)
  join pg_attribute on (attrelid, attnum) = (${table}, number) order by place)`;

/** Selects a `StoredTable` for every table. Deleting may null a reference only if its `store_id` is left alone. */
export const STORED_TABLES = `
  select c.oid::regclass::text as name, relrowsecurity as "isSecured",
    (select coalesce(json_agg(json_build_object('name', attname, 'type', format_type(atttypid, null),
        'isRequired', attnotnull, 'isComputed', attgenerated <> '' or attidentity = 'a') order by attnum), '[]')
      from pg_attribute where attrelid = c.oid and attnum > 0 and not attisdropped) as columns,
    (select coalesce(json_agg(json_build_object('name', polname, 'rule', concat_ws(' ', polcmd, polpermissive, polroles,
        pg_get_expr(polqual, polrelid), pg_get_expr(polwithcheck, polrelid)))), '[]')
      from pg_policy where polrelid = c.oid) as policies,
    (select coalesce(json_agg(json_build_object('name', indexrelid::regclass::text,
        'columns', ${columnsAt('indrelid', '(indkey::int2[])[0:indnkeyatts - 1]')})), '[]')
      from pg_index where indrelid = c.oid and (indisunique or indisexclusion)) as uniques,
    (select coalesce(json_agg(json_build_object('name', conname, 'table', confrelid::regclass::text,
        'columns', ${columnsAt('conrelid', 'conkey')}, 'foreignColumns', ${columnsAt('confrelid', 'confkey')},
        'followsUpdates', confupdtype = 'c',
        'yieldsToDeletes', confdeltype = 'c' or confdeltype = 'n' and confdelsetcols is not null)), '[]')
      from pg_constraint where conrelid = c.oid and contype = 'f') as "references"
  from pg_class c where relkind in ('r', 'p')`;
