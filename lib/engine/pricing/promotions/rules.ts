import { type SQL, sql } from 'drizzle-orm';
import { z } from 'zod';
import { columnInLanguage, isAnyOf } from '@/lib/platform/db/columns';
import type { Db } from '@/lib/platform/db/handles';
import type { StoreContext } from '@/lib/platform/operations/define';
import { email, id, requiredText, slug } from '@/lib/platform/operations/fields';
import { invalidField } from '@/lib/platform/operations/problem';
import { hasOption } from './options';
import { type RuleKind, type RuleSide, ruleKinds, ruleSides } from './rule-kinds';

const LONGEST_LIST = 1000;

const productOption = z.object({ product: slug, option: requiredText(255), value: requiredText(255) });

const listsOf = <Target extends z.ZodType>(target: Target) => {
  const list = z.array(target).max(LONGEST_LIST).optional();
  return z.strictObject({ include: list, exclude: list }).optional();
};

export const rulesInput = z
  .strictObject({
    products: listsOf(z.union([slug, productOption], 'slug')).describe('Slugs, or one option of a product'),
    categories: listsOf(slug).describe('Each with those inside it'),
    manufacturers: listsOf(slug),
    customers: listsOf(email),
    groups: listsOf(id),
    segments: listsOf(id),
  })
  .describe('A list that is given replaces the stored one. An empty `include` sets no limit.');

const target = z.union([z.string(), productOption]);
type Target = z.output<typeof target>;

export const rulesView = z.object({
  rules: z.record(z.enum(ruleKinds), z.record(z.enum(ruleSides), z.array(target))),
  ruleNames: z.record(z.enum(ruleKinds), z.record(z.string(), z.string())).describe('By slug, email or id'),
  lapsedOptions: z.array(productOption).describe('Those in `rules` that no variant has any more'),
});

export type RulesView = z.output<typeof rulesView>;

interface Targets {
  column: string;
  /** Selects `id`, `key` and `name`. */
  rows(language: string): SQL;
}

const named = (table: string, key: string, name: (language: string) => SQL): Targets['rows'] => {
  return (language) => sql`select id, ${sql.raw(key)}::text as key, ${name(language)} as name from ${sql.raw(table)}`;
};
const translatedName = (language: string): SQL => columnInLanguage(sql`name`, language);
const plainName = (): SQL => sql`name`;

const targets: Record<RuleKind, Targets> = {
  products: { column: 'product_id', rows: named('products join listings on product_id = id', 'slug', translatedName) },
  categories: { column: 'category_id', rows: named('categories', 'slug', translatedName) },
  manufacturers: { column: 'manufacturer_id', rows: named('manufacturers', 'slug', plainName) },
  customers: { column: 'customer_id', rows: named('customers', 'email', () => sql`email`) },
  groups: { column: 'group_id', rows: named('customer_groups', 'id', plainName) },
  segments: { column: 'segment_id', rows: named('segments', 'id', plainName) },
};

const tableOf = (kind: RuleKind): SQL => sql`${sql.identifier(`promotion_${kind}`)}`;
export const keyOf = (given: Target): string => (typeof given === 'string' ? given : given.product);

const isOffered = (productId: SQL, option: SQL, value: SQL): SQL => sql`exists (
  select from variants join products on products.id = variants.product_id
  where products.id = ${productId} and ${hasOption(option, value)})`;

type RuleRow = { kind: RuleKind; excluded: boolean; isLapsed: boolean } & Record<
  'key' | 'name' | 'option' | 'value',
  string
>;

export async function readRules({ db, language }: StoreContext, promotionId: string): Promise<RulesView> {
  const selects = ruleKinds.map((kind) => {
    const option =
      kind === 'products'
        ? sql`option_name, option_value, option_name <> '' and not ${isOffered(sql`target.id`, sql`option_name`, sql`option_value`)}`
        : sql`'', '', false`;
    return sql`select ${kind}::text, excluded, key, name, ${option} from ${tableOf(kind)}
      join (${targets[kind].rows(language)}) target on target.id = ${sql.identifier(targets[kind].column)}
      where promotion_id = ${promotionId}::uuid`;
  });
  const rows = await db.execute<RuleRow>(sql`
    select * from (${sql.join(selects, sql` union all `)}) rules (kind, excluded, key, name, option, value, "isLapsed")
    order by lower(name), key, option, value`);

  const byKind = <Value>(make: (own: RuleRow[]) => Value): Record<RuleKind, Value> =>
    Object.fromEntries(ruleKinds.map((kind) => [kind, make(rows.filter((row) => row.kind === kind))])) as never;
  const toOption = ({ key, option, value }: RuleRow): z.output<typeof productOption> => ({
    product: key,
    option,
    value,
  });
  const toTarget = (row: RuleRow): Target => (row.option ? toOption(row) : row.key);
  return {
    rules: byKind((own) => ({
      include: own.filter(({ excluded }) => !excluded).map(toTarget),
      exclude: own.filter(({ excluded }) => excluded).map(toTarget),
    })),
    ruleNames: byKind((own) => Object.fromEntries(own.map(({ key, name }) => [key, name]))),
    lapsedOptions: rows.filter(({ isLapsed }) => isLapsed).map(toOption),
  };
}

/** Answers the kinds that include something afterwards. */
export async function saveRules(
  context: StoreContext,
  { id: promotionId, limitedTo }: { id: string; limitedTo: RuleKind[] },
  change: z.output<typeof rulesInput>,
): Promise<RuleKind[]> {
  const lists = ruleKinds.flatMap((kind) =>
    ruleSides.flatMap((side) => {
      const given: Target[] | undefined = change[kind]?.[side];
      return given ? { kind, side, given } : [];
    }),
  );
  // All go first, so that a target can change sides.
  for (const { kind, side } of lists) {
    await context.db.execute(
      sql`delete from ${tableOf(kind)} where promotion_id = ${promotionId}::uuid and excluded = ${side === 'exclude'}::boolean`,
    );
  }
  for (const { kind, side, given } of lists) await addRules(context, promotionId, kind, side, given);
  return ruleKinds.filter((kind) => (change[kind]?.include?.length ?? Number(limitedTo.includes(kind))) > 0);
}

async function addRules(
  { db, language }: StoreContext,
  promotionId: string,
  kind: RuleKind,
  side: RuleSide,
  given: Target[],
): Promise<void> {
  if (given.length === 0) return;
  const field = `rules.${kind}.${side}`;
  const known = await db.execute<{ id: string; key: string }>(
    sql`select id, key from (${targets[kind].rows(language)}) target where ${isAnyOf(sql`key`, given.map(keyOf))}`,
  );
  const ids = new Map(known.map((row) => [row.key, row.id]));
  const rows = given.map((one) => {
    if (!ids.has(keyOf(one))) throw invalidField(field, 'unknownInRule', { key: keyOf(one) });
    return { id: ids.get(keyOf(one)), option: '', value: '', ...(typeof one === 'object' && one) };
  });
  const source = sql`jsonb_to_recordset(${JSON.stringify(rows)}::jsonb) given (id uuid, option text, value text)`;
  if (kind === 'products') await requireOptions(db, source, field);

  const [columns, values] = kind === 'products' ? [', option_name, option_value', ', option, value'] : ['', ''];
  const added = await db.execute(sql`
    insert into ${tableOf(kind)} (promotion_id, excluded, ${sql.identifier(targets[kind].column)} ${sql.raw(columns)})
    select ${promotionId}::uuid, ${side === 'exclude'}::boolean, id ${sql.raw(values)} from ${source}
    on conflict do nothing returning 1`);
  if (added.length < new Set(rows.map((row) => JSON.stringify(row))).size) throw invalidField(field, 'onBothSides');
}

async function requireOptions(db: Db, source: SQL, field: string): Promise<void> {
  const [missing] = await db.execute<{ option: string; value: string }>(sql`
    select option, value from ${source}
    where option <> '' and not ${isOffered(sql`given.id`, sql`given.option`, sql`given.value`)} limit 1`);
  if (missing) throw invalidField(field, 'unknownOption', missing);
}
