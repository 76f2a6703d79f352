// Whose a row is.
export const UUID = /[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}/g;

export const isScoped = (row) => 'store_id' in row || 'pool_id' in row || 'catalog_id' in row;

export function isIn({ id, poolId, catalogId }, row) {
  if ('store_id' in row) return row.store_id === id;
  return 'pool_id' in row ? row.pool_id === poolId : row.catalog_id === catalogId;
}

/** The rows of a store's three scopes, and those of its staff. */
export function rowsOf(scope, rows) {
  const scoped = rows.filter(({ table, row }) => (table === 'stores' ? row.id === scope.id : isIn(scope, row)));
  const staff = new Set(scoped.flatMap(({ row }) => row.staff_id ?? []));
  return [...scoped, ...rows.filter(({ row }) => staff.has(row.id) || staff.has(row.account_id))];
}

/** Those of a neighbour's rows that it does not share with `home`. */
export function rowsHiddenFrom(home, neighbour, rows) {
  const shared = new Set(rowsOf(home, rows));
  return rowsOf(neighbour, rows).filter((entry) => !shared.has(entry));
}

/** An account's row, and all that hangs on it. */
export function rowsUnder(accountId, rows) {
  const ids = new Set([accountId]);
  const hanging = () => rows.filter(({ row }) => Object.values(row).some((value) => ids.has(value)));
  for (let depth = 0; depth < 3; depth += 1) for (const { row } of hanging()) ids.add(row.id ?? accountId);
  return hanging();
}
