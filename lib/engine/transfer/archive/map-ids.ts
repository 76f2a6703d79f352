import { type SQL, sql } from 'drizzle-orm';
import { Refusal } from '@/lib/engine/transfer/findings';
import { columnInLanguage, onlyRow } from '@/lib/platform/db/columns';
import { found } from '@/lib/platform/operations/problem';
import { exists, given, hasRows, here, incoming, type Landing, listed } from './landing';
import { xmlFile } from './layout';
import type { NaturalKey } from './rule';
import type { Field, Section } from './sections';
import { UUID_PATTERN } from './select-rows';

/** The id that a clone would give the row, so a clone of the source has it already. A store's own archive keeps its ids. */
const freshId = ({ store, source }: Landing, id: SQL): SQL =>
  store.id === source.id ? id : sql`derived_id(${id}, ${store.id}::uuid)`;

const mapped = (landing: Landing, id: SQL): SQL =>
  sql`coalesce((select local_id from incoming_ids where original_id = ${id}), ${freshId(landing, id)})`;

/** Two rows are one if these come out the same, and not null. */
interface Likeness {
  ofGiven: SQL;
  ofHere: SQL;
}

const keyOf = (parts: SQL[], isKnown: SQL[] = []): SQL =>
  sql`case when ${sql.join([sql`true`, ...isKnown], sql` and `)} then lower(jsonb_build_array(${listed(parts)})::text) end`;

function comparable({ store }: Landing, { name, type }: Field, value: SQL): SQL {
  if (name === 'name' || name === 'title') return type === 'jsonb' ? columnInLanguage(value, store.language) : value;
  if (name !== 'option_values') return value;
  return sql`array(select ${columnInLanguage(sql`item`, store.language)} from jsonb_array_elements(${value}) item)`;
}

function byNaturalKey(landing: Landing, section: Section, { columns, takesNulls, onlyIf }: NaturalKey): Likeness {
  const fields = columns.map((name) => found(section.fields.find((field) => field.name === name)));
  const keyOver = (row: typeof given, local: (id: SQL) => SQL): SQL =>
    keyOf(
      fields.map((field) =>
        field.type === 'uuid' ? local(row(field.name)) : comparable(landing, field, row(field.name)),
      ),
      [...(takesNulls ? [] : columns.map((name) => sql`${row(name)} is not null`)), ...(onlyIf ? [row(onlyIf)] : [])],
    );
  return { ofGiven: keyOver(given, (id) => mapped(landing, id)), ofHere: keyOver(here, (id) => id) };
}

/** In the order in which they are believed. */
function likenessesOf(landing: Landing, section: Section): Likeness[] {
  const { partOf } = section.rule;
  // No id makes a part of one whole a part of another.
  const byId = (mine: SQL, theirs = here('id')): Likeness => ({
    ofGiven: keyOf(partOf ? [mine, mapped(landing, given(partOf))] : [mine]),
    ofHere: keyOf(partOf ? [theirs, here(partOf)] : [theirs]),
  });
  return [
    byId(sql`(select local_id from archive_matches where original_id = given.id)`),
    byId(freshId(landing, given('id'))),
    // The source is this store, or shares the row with it; or it is a clone of this store.
    byId(given('id')),
    byId(given('id'), sql`derived_id(here.id, ${landing.source.id}::uuid)`),
    ...section.keys.map((key) => byNaturalKey(landing, section, key)),
  ];
}

export async function requireDistinct({ db }: Landing, section: Section): Promise<void> {
  const { identity, sequence, kind, name } = section;
  if (sequence && identity.includes(sequence)) return;
  const [twice] = await db.execute<{ line: number }>(sql`
    select max(line) as line from ${incoming(section)} given
    group by (${listed(identity.map(given))}) having count(*) > 1 limit 1`);
  if (twice) throw new Refusal('archiveRepeated', { file: xmlFile(kind), table: name }, twice.line);
}

/** Decides for each row which one it is here, or what id it gets. */
export async function matchRows(landing: Landing, section: Section): Promise<void> {
  const { db, staged } = landing;
  if (!section.ownsIds || !hasRows(landing, section)) return;
  const table = sql.identifier(section.name);
  const unmatched = sql`${incoming(section)} given where not exists (select from incoming_ids where original_id = given.id)`;
  await requireDistinct(landing, section);

  let left = found(staged.get(section)).rows;
  const likenesses = (await exists(db, sql`select from ${table}`)) ? likenessesOf(landing, section) : [];
  for (const { ofGiven, ofHere } of likenesses) {
    if (left === 0) return;
    // Rows that are alike pair off in order.
    const matched = await db.execute<{ count: number }>(sql`
      with mine as materialized (select id, line, ${ofGiven} as key from ${unmatched}),
      theirs as materialized (select id, ${here(section.sequence ?? 'id')} as line, ${ofHere} as key from ${table} here
        where not exists (select from incoming_ids where local_id = here.id)),
      pairs as (insert into incoming_ids select mine.id, theirs.id, false
        from (select id, key, row_number() over (partition by key order by line) as nth from mine) mine
        join (select id, key, row_number() over (partition by key order by line) as nth from theirs) theirs using (key, nth)
        returning 1)
      select count(*)::int from pairs`);
    left -= onlyRow(matched).count;
  }
  await db.execute(sql`
    insert into incoming_ids select mine.id, case when here.id is null then mine.fresh else gen_random_uuid() end, true
    from (select id, ${freshId(landing, given('id'))} as fresh from ${unmatched}) mine
    left join ${table} here on here.id = mine.fresh`);
}

/** Every string that is the id of one of the archive's rows, be it a value or a key. */
const mappedJson = (json: SQL): SQL => sql`case when ${json}::text !~ ${UUID_PATTERN}::text then ${json} else (
  select string_agg(case when part !~ ${`^${UUID_PATTERN}$`}::text then part
    else coalesce((select local_id::text from incoming_ids where original_id = part::uuid), part) end, '"' order by at)
  from unnest(string_to_array(${json}::text, '"')) with ordinality as parts (part, at))::jsonb end`;

export async function remapIds(landing: Landing, section: Section): Promise<void> {
  const changes = section.fields.flatMap(({ name, type }) => {
    const value = {
      uuid: mapped(landing, given(name)),
      'uuid[]': sql`array(select ${mapped(landing, sql`item`)} from unnest(${given(name)}) item)`,
      jsonb: mappedJson(given(name)),
    }[type];
    return value ? sql`${sql.identifier(name)} = ${value}` : [];
  });
  if (changes.length > 0 && hasRows(landing, section))
    await landing.db.execute(sql`update ${incoming(section)} given set ${listed(changes)}`);
}

/** Only those that the ids alone would not tell the next time. */
export async function rememberMatches(landing: Landing): Promise<void> {
  await landing.db.execute(sql`
    insert into archive_matches (original_id, local_id) select original_id, local_id from incoming_ids
    where local_id not in (original_id, ${freshId(landing, sql`original_id`)})
      and original_id <> derived_id(local_id, ${landing.source.id}::uuid)
    on conflict (store_id, original_id) do update set local_id = excluded.local_id`);
}
