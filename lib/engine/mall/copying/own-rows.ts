import { getTableName, or, type SQL, sql } from 'drizzle-orm';
import type { PgTable } from 'drizzle-orm/pg-core';
import type { Scope, ScopeKind } from '@/lib/platform/db/scopes';
import { found } from '@/lib/platform/operations/problem';
import { isInScope, type Reference, scopeIdOf, shapeOf } from './table-shape';
import type { Move, Treatment } from './treatment';
import { treatments } from './treatments';

const moveOf = ({ sharing }: Treatment): Move | undefined => (typeof sharing === 'object' ? sharing : undefined);

const treatmentOf = (table: PgTable): Treatment => found(treatments.find((treatment) => treatment.table === table));

/** The reference to the row that this table's rows are parts of. */
export const wholeOf = (table: PgTable): Reference | undefined =>
  shapeOf(table).references.find(({ cascades }) => cascades);

/** Which of a table's rows are this store's, as a condition on `alias`. In a shared scope, that is its part of them. */
export function isOwnRow(treatment: Treatment, store: Scope, alias = 'mine'): SQL {
  const scope = found(shapeOf(treatment.table).scope);
  const inScope = isInScope(alias, scope, scopeIdOf(store, scope));
  const column = (name: string): SQL => sql`${sql.identifier(alias)}.${sql.identifier(name)}`;
  const ownValues = (other: Treatment, name: string): SQL => {
    const table = getTableName(other.table);
    return sql`select ${sql.identifier(name)} from ${sql.identifier(table)} where ${isOwnRow(other, store, table)}`;
  };

  switch (moveOf(treatment)?.takes) {
    case 'none':
      return sql`false`;
    case 'parts': {
      const whole = found(wholeOf(treatment.table));
      return sql`${inScope} and ${column(whole.column)} in (${ownValues(treatmentOf(whole.table), whole.foreignColumn)})`;
    }
    case 'used': {
      const users = treatments.filter(
        (other) => (other.sharing === 'follows' && !other.isMereNote) || moveOf(other)?.takes === 'used',
      );
      const uses = users.flatMap((user) =>
        shapeOf(user.table)
          .references.filter(({ table }) => table === treatment.table)
          .map((reference) => ownValues(user, reference.column)),
      );
      const used = sql.join(uses, sql` union all `);
      return sql`${inScope} and ${column('id')} in (${moveOf(treatment)?.withNeeds?.(used, scopeIdOf(store, scope)) ?? used})`;
    }
    default:
      return inScope;
  }
}

/** Over `mine`: the store's rows of this table that name a row of that kind of scope which is not the store's. */
export function namesForeignRow(table: PgTable, kind: ScopeKind, store: Scope): SQL {
  const tests = shapeOf(table)
    .references.filter((reference) => shapeOf(reference.table).scope === kind)
    .map(({ column, table: named, foreignColumn }) => {
      const own = sql`mine.${sql.identifier(column)}`;
      return sql`(${own} is not null and not exists (select from ${sql.identifier(getTableName(named))} named
        where named.${sql.identifier(foreignColumn)} = ${own} and ${isOwnRow(treatmentOf(named), store, 'named')}))`;
    });
  return sql`${isInScope('mine', 'store', store.id)} and ${or(...tests) ?? sql`false`}`;
}
