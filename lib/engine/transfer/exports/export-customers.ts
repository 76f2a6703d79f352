import { type SQL, sql } from 'drizzle-orm';
import type { Address } from '@/lib/engine/customers/address';
import { customerFilter, matchesCustomerFilter } from '@/lib/engine/customers/customer-filter';
import { getCustomer, listCustomers } from '@/lib/engine/customers/manage-customers';
import { customers } from '@/lib/engine/customers/schema';
import type { CustomValues } from '@/lib/engine/fields/values';
import { isAnyOf } from '@/lib/platform/db/columns';
import { fileStream } from '@/lib/platform/files/stream';
import { defineOperation, type StoreContext } from '@/lib/platform/operations/define';
import { customerColumns, type ExportedCustomer } from './customer-columns';
import { exportFile, exportFormat, onWallClock, requireReading } from './export-file';
import { inOrderOf, selectPages } from './selection';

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
    const columns = customerColumns(context);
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

const ofDefaultAddress = <Value>(column: 'address' | 'custom_fields'): SQL<Value | null> =>
  sql`(select ${sql.identifier(column)} from customer_addresses
    where customer_id = customers.id order by preferred_at desc, id limit 1)`;

async function readCustomers({ db, store }: StoreContext, ids: string[]): Promise<ExportedCustomer[]> {
  const { id, email, firstName, lastName, customFields } = customers;
  const rows = await db
    .select({
      ...{ id, email, firstName, lastName, customFields },
      group: sql<string | null>`(select name from customer_groups where id = customers.group_id)`,
      since: onWallClock(customers.createdAt, store.timeZone),
      address: ofDefaultAddress<Address>('address'),
      addressFields:
        store.customFields.address.length > 0 ? ofDefaultAddress<CustomValues>('custom_fields') : sql<null>`null`,
      consent: sql<string | null>`(select nullif(status, 'none') from mail_consents where email = customers.email)`,
      birthDate: sql<string | null>`(select birth_date::text from shopper_profiles where customer_id = customers.id)`,
      gender: sql<string | null>`(select gender from shopper_profiles where customer_id = customers.id)`,
    })
    .from(customers)
    .where(isAnyOf(id, ids));
  return inOrderOf(ids, rows);
}
