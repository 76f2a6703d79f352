import { sql } from 'drizzle-orm';
import type { Address } from '@/lib/engine/customers/address';
import { customerFilter, matchesCustomerFilter } from '@/lib/engine/customers/customer-filter';
import { getCustomer, listCustomers } from '@/lib/engine/customers/manage-customers';
import { customers } from '@/lib/engine/customers/schema';
import { isAnyOf } from '@/lib/platform/db/columns';
import { code, time } from '@/lib/platform/files/cells';
import { fileStream } from '@/lib/platform/files/stream';
import { defineOperation, type StoreContext } from '@/lib/platform/operations/define';
import { type Column, exportFile, exportFormat, onWallClock, requireReading } from './export-file';
import { inOrderOf, selectPages } from './selection';

interface ExportedCustomer {
  id: string;
  email: string;
  firstName: string;
  lastName: string;
  group: string | null;
  since: string | null;
  /** The default one. */
  address: Address | null;
}

const addressColumn = (name: string, part: keyof Address, width?: number): Column<ExportedCustomer> => ({
  name,
  width,
  cell: ({ address }) => code(address?.[part]),
});

const columns: Column<ExportedCustomer>[] = [
  { name: 'Email', width: 32, cell: ({ email }) => email },
  { name: 'First name', width: 16, cell: ({ firstName }) => firstName },
  { name: 'Last name', width: 16, cell: ({ lastName }) => lastName },
  { name: 'Group', width: 14, cell: ({ group }) => group },
  { name: 'Customer since', width: 20, cell: ({ since }) => time(since) },
  addressColumn('Company', 'company', 20),
  addressColumn('Street', 'street', 28),
  addressColumn('Street 2', 'street2'),
  addressColumn('City', 'city', 18),
  addressColumn('Region', 'region'),
  addressColumn('Postcode', 'postcode'),
  addressColumn('Country', 'country'),
  addressColumn('Phone', 'phone', 18),
];

export const customerReaders = [listCustomers, getCustomer];

export const exportCustomers = defineOperation({
  name: 'exportCustomers',
  summary: "Download the customers of this store's pool as CSV or xlsx, oldest first, each with their default address",
  route: 'GET /admin/exports/customers',
  access: { panel: 'exports', right: 'read' },
  audit: 'always',
  input: customerFilter.extend({ format: exportFormat }),
  output: fileStream,
  async run(context, { format, ...filter }) {
    requireReading(context, customerReaders);
    return exportFile(context, format, {
      title: 'Customers',
      headings: columns,
      pages: await selectPages(context.db, {
        id: customers.id,
        from: sql`${customers}`,
        where: matchesCustomerFilter(filter),
        orderBy: sql`${customers.createdAt}, ${customers.email}`,
      }),
      readRows: async (ids) => (await readCustomers(context, ids)).map((row) => columns.map(({ cell }) => cell(row))),
    });
  },
});

async function readCustomers({ db, store }: StoreContext, ids: string[]): Promise<ExportedCustomer[]> {
  const { id, email, firstName, lastName } = customers;
  const rows = await db
    .select({
      ...{ id, email, firstName, lastName },
      group: sql<string | null>`(select name from customer_groups where id = customers.group_id)`,
      since: onWallClock(customers.createdAt, store.timeZone),
      address: sql<Address | null>`(select address from customer_addresses
        where customer_id = customers.id order by preferred_at desc, id limit 1)`,
    })
    .from(customers)
    .where(isAnyOf(id, ids));
  return inOrderOf(ids, rows);
}
