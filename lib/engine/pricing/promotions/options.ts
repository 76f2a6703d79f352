import { type SQL, sql } from 'drizzle-orm';

const says = (localized: SQL, text: SQL): SQL =>
  sql`exists (select from jsonb_each_text(${localized}) words where lower(words.value) = lower(${text}))`;

/** Over a product's `option_names` and a variant's `option_values`, in any language and any case. */
export const hasOption = (name: SQL, value: SQL): SQL => sql`exists (
  select from jsonb_array_elements(option_names) with ordinality as options (called, place)
  where ${says(sql`called`, name)} and ${says(sql`option_values -> (place::int - 1)`, value)})`;
