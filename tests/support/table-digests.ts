import postgres from 'postgres';

export async function onDatabase(url, work) {
  const sql = postgres(url, { max: 1, onnotice: () => {}, connection: { TimeZone: 'UTC' } });
  return work(sql).finally(() => sql.end());
}

/** By table, its count and a hash of its rows as JSON. It shares no code with backups, and uses no COPY. */
export async function tableDigests(sql) {
  const digests = {};
  for (const { tablename } of await sql`select tablename from pg_tables where schemaname = 'public'`) {
    const [{ digest }] = await sql`
      select count(*) || ' rows ' || coalesce(md5(string_agg(hash, '' order by hash)), '') as digest
      from (select md5(to_jsonb(whole_row)::text) as hash from ${sql(tablename)} whole_row) hashes`;
    digests[tablename] = digest;
  }
  return digests;
}

/** Every rule, index, trigger, policy, function and right that the tables have. */
export async function definitions(sql) {
  const rows = await sql`
    select concat(conrelid::regclass, conname, pg_get_constraintdef(oid)) as line
      from pg_constraint where connamespace = 'public'::regnamespace
    union all select indexdef from pg_indexes where schemaname = 'public'
    union all select concat(pg_get_triggerdef(oid), tgenabled) from pg_trigger where not tgisinternal
    union all select concat(tablename, policyname, qual) from pg_policies
    union all select concat(oid::regprocedure, md5(prosrc)) from pg_proc where pronamespace = 'public'::regnamespace
    union all select concat(relname, relrowsecurity, has_table_privilege('galleria_app', oid, 'select'),
        has_table_privilege('galleria_app', oid, 'update'))
      from pg_class where relnamespace = 'public'::regnamespace and relkind = 'r'
    union all select concat(hash, created_at) from drizzle.__drizzle_migrations`;
  return rows.map(({ line }) => line).sort();
}
