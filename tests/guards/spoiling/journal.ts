// Triggers note every row that a call commits, so that a test can judge the changes and then take them back.
import postgres from 'postgres';
import { invalidateHere, onInvalidation } from '@/lib/platform/cache/invalidation';

export const sql = postgres(process.env.DATABASE_URL, {
  max: 1,
  onnotice: () => {},
  // No trigger fires for what this connection writes, and no foreign key is checked.
  connection: { session_replication_role: 'replica' },
});

const SET_UP = `
  create schema journal;
  create unlogged table journal.rows (at serial, "table" text, sign int, literal text, "row" jsonb);

  create function journal.note() returns trigger language plpgsql security definer as $$
  begin
    if tg_op <> 'INSERT' then insert into journal.rows values (default, tg_table_name, -1, old::text, to_jsonb(old)); end if;
    if tg_op <> 'DELETE' then insert into journal.rows values (default, tg_table_name, 1, new::text, to_jsonb(new)); end if;
    return null;
  end $$;

  create function journal.undo(mark int) returns table ("table" text, "row" jsonb) language plpgsql as $$
  declare
    net record;
  begin
    for net in
      select name, array_agg(literal) filter (where sum > 0) as added, array_agg(literal) filter (where sum < 0) as removed
      from (select r."table" as name, literal, sum(sign) from journal.rows r where at > mark group by 1, 2) sums,
        generate_series(1, abs(sum))
      group by 1
    loop
      -- A table without a key can hold a row several times, and only the added copies may go.
      execute format('delete from %1$I where ctid = any(array(
        select place from (select ctid as place, whole::text as literal, row_number() over (partition by whole::text) from %1$I whole) copies
        join (select literal, count(*) from unnest($1) literal group by 1) added using (literal) where row_number <= count
      ))', net.name) using net.added;
      continue when net.removed is null;
      execute format('insert into %1$I (%2$s) overriding system value select %2$s from unnest($1::%1$I[])', net.name, (
        select string_agg(quote_ident(attname), ', ') from pg_attribute
        where attrelid = net.name::regclass and attnum > 0 and attgenerated = '' and not attisdropped
      )) using net.removed;
    end loop;
    return query delete from journal.rows r where at > mark returning r."table", r."row";
  end $$;

  do $$
  declare
    name text;
  begin
    for name in select tablename from pg_tables where schemaname = 'public' loop
      execute format('create trigger journal after insert or update or delete on %I for each row execute function journal.note()', name);
    end loop;
  end $$`;

const tags = new Set();
let mark = 0;

export async function startJournal() {
  await sql.unsafe(SET_UP);
  onInvalidation((tag) => tags.add(tag));
}

/** Answers `{ table, row }` for each version of each row that had changed. */
export async function undo() {
  const changes = await sql`select * from journal.undo(${mark})`;
  for (const tag of [...tags]) invalidateHere(tag);
  tags.clear();
  return changes;
}

/** What `write` changes is safe from `undo` until `work` has ended. */
export async function keepingChanges(write, work) {
  await write();
  [{ mark }] = await sql`select coalesce(max(at), 0) as mark from journal.rows`;
  await work();
  mark = 0;
  await undo();
  invalidateHere('everything');
}

/** `{ table, place, row }` for every row there is. */
export async function allRows() {
  const tables = await sql`select tablename from pg_tables where schemaname = 'public' order by 1`;
  const selects = tables.map(
    ({ tablename }) =>
      `select '${tablename}' as "table", ctid::text as place, to_jsonb(whole) as "row" from "${tablename}" whole`,
  );
  return [...(await sql.unsafe(selects.join(' union all ')))];
}
