// Sorts the rows of a stocked mall into the caller's and the others'.
import { storeById } from '@/lib/engine/tenancy/read-store';
import { allRows } from './journal';
import { isIn, isScoped, rowsHiddenFrom, rowsOf, rowsUnder, UUID } from './owners';

const idsIn = (rows) => new Set(JSON.stringify(rows.map(({ row }) => row)).match(UUID));

/** What a store has made, shared by now or not, and the secrets that no table shows. */
function madeBy({ store, madeIds, giftCode, resetToken }, rows) {
  const ids = new Set(madeIds);
  const made = rows.filter(({ row }) => (row.id ? ids.has(row.id) : row.store_id === store.id));
  return [...made, { table: 'secrets', row: { code: giftCode, token: resetToken } }];
}

/** Each of `others` has `rows` to take values from, a `mark` and `secretIds` to look for, and says what it `owns`. */
export async function surveyed({ home, neighbours, second }) {
  const rows = await allRows();
  const own = await storeById(home.store.id);
  const visible = idsIn(rowsOf(own, rows));

  const others = [];
  for (const neighbour of neighbours) {
    const scope = await storeById(neighbour.store.id);
    const hidden = rowsHiddenFrom(own, scope, rows);
    const staff = new Set(hidden.filter(({ table }) => table === 'staff').map(({ row }) => row.id));
    others.push({
      ...neighbour,
      rows: madeBy(neighbour, rows),
      secretIds: new Set([...idsIn(hidden)].filter((id) => !visible.has(id))),
      shares: (row) => isIn(scope, row) && isIn(own, row),
      owns: (row) => (isIn(scope, row) && !isIn(own, row)) || staff.has(row.id) || staff.has(row.account_id),
    });
  }

  const seconds = rowsUnder(second.customer.id, rows);
  const secretIds = new Set(seconds.flatMap(({ row }) => row.id ?? []));
  const owns = (row) => Object.values(row).some((value) => secretIds.has(value));
  others.push({ ...second, rows: seconds, secretIds, owns, isHiddenFromShoppersOnly: true });

  const ofTheMall = rows.filter(({ table, row }) => !isScoped(row) && !table.startsWith('staff'));
  return { ...home, rows: [...ofTheMall, ...madeBy(home, rows)].filter(({ row }) => !owns(row)), others };
}
