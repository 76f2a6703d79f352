// The twin of `match-facts.ts`, for all customers at once.

import { type SQL, sql } from 'drizzle-orm';
import type { StoreContext } from '@/lib/platform/operations/define';
import { dayAt } from '@/lib/platform/time/wall-clock';
import { isCatalogueType, isGroup, itemsOf, type TagType } from './grammar';
import { affirmed } from './match-facts';
import type { Rule, Test } from './rules';
import type { Subject } from './tags/tag';

const isList = (type: TagType): boolean => type === 'integers' || isCatalogueType(type);

function sqlTypeOf(type: TagType): SQL {
  if (isCatalogueType(type)) return sql`uuid`;
  if (type === 'integers') return sql`bigint`;
  if (type === 'date') return sql`date`;
  return type === 'integer' || type === 'decimal' || type === 'amount' ? sql`numeric` : sql`text`;
}

/** Null where the customer has no value. */
function holds({ tag, operator, value }: ReturnType<typeof affirmed>[0], subject: Subject): SQL {
  const fact = tag.valueFor(subject);
  const one = sql`${String(value)}::text::${sqlTypeOf(tag.type)}`;
  const several = sql`${sql.param(itemsOf(value).map(String))}::text[]::${sqlTypeOf(tag.type)}[]`;
  const today = sql`${dayAt(subject.now, subject.store.timeZone)}::text::date`;
  switch (operator) {
    case 'is':
      return sql`${fact} = ${one}`;
    case 'contains':
      return sql`strpos(${fact}, ${one}) > 0`;
    case 'atLeast':
      return sql`${fact} >= ${one}`;
    case 'atMost':
      return sql`${fact} <= ${one}`;
    case 'above':
    case 'after':
      return sql`${fact} > ${one}`;
    case 'below':
    case 'before':
      return sql`${fact} < ${one}`;
    case 'withinDays':
      return sql`${fact} <@ daterange(${today} - ${value}::int, ${today}, '[]')`;
    case 'inNextDays':
      return sql`${fact} <@ daterange(${today}, ${today} + ${value}::int, '[]')`;
    case 'yearsAgo': {
      const yearsBack = (years: unknown): SQL => sql`(${today} - make_interval(years => ${years}::int))::date`;
      const [from, to] = itemsOf(value);
      return sql`${fact} <@ daterange(${yearsBack(Number(to) + 1)}, ${yearsBack(from)}, '(]')`;
    }
    case 'anniversaryThisMonth':
      return sql`extract(month from ${fact}) = extract(month from ${today})`;
    case 'isTrue':
      return fact;
    case 'isFalse':
      return sql`not ${fact}`;
    case 'isAnyOf':
      return sql`${fact} = any(${several})`;
    case 'includesAny':
      return sql`${fact} && ${several}`;
    case 'includesAll':
      return sql`${fact} @> ${several}`;
    case 'isSet':
      return isList(tag.type) ? sql`cardinality(${fact}) > 0` : sql`${fact} is not null`;
  }
}

function passes(node: Rule | Test, subject: Subject): SQL {
  if (!isGroup(node)) {
    const [test, isNegated] = affirmed(node);
    return sql`((${holds(test, subject)}) is ${isNegated ? sql`not true` : sql`true`})`;
  }
  const isAll = node.match === 'all';
  const parts = node.conditions.map((inner) => passes(inner, subject));
  return parts.length > 0 ? sql`(${sql.join(parts, isAll ? sql` and ` : sql` or `)})` : sql.raw(String(isAll));
}

/** A condition over `customers`. */
export function matchesInSql({ store, now }: StoreContext, rule: Rule): SQL {
  return passes(rule, {
    ...{ store, now },
    customerId: sql`customers.id`,
    groupId: sql`customers.group_id`,
    ownsProfile: sql`shopper_profiles.customer_id = customers.id`,
  });
}
