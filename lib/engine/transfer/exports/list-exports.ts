import type { PgTable } from 'drizzle-orm/pg-core';
import { z } from 'zod';
import { listings } from '@/lib/engine/catalog/schema';
import { customers } from '@/lib/engine/customers/schema';
import { orders } from '@/lib/engine/orders/schema';
import type { Guarded } from '@/lib/platform/operations/access';
import { defineOperation } from '@/lib/platform/operations/define';
import { customerReaders, exportCustomers } from './export-customers';
import { mayRead } from './export-file';
import { exportOrders, orderReaders } from './export-orders';
import { exportProducts, productReaders } from './export-products';

export const exportKinds = ['products', 'customers', 'orders'] as const;
export type ExportKind = (typeof exportKinds)[number];

/** All that someone must be allowed in order to export each kind. */
export const neededToExport: Record<ExportKind, Guarded[]> = {
  products: [exportProducts, ...productReaders],
  customers: [exportCustomers, ...customerReaders],
  orders: [exportOrders, ...orderReaders],
};

const tables: Record<ExportKind, PgTable> = { products: listings, customers, orders };

export const listExports = defineOperation({
  name: 'listExports',
  summary: 'List the kinds of data that the caller may export, and how many there are of each',
  route: 'GET /admin/exports',
  access: { panel: 'exports', right: 'read' },
  input: z.object({}),
  output: z.object({ items: z.array(z.object({ kind: z.enum(exportKinds), count: z.int() })) }),
  async run(context) {
    const open = exportKinds.filter((kind) => mayRead(context, neededToExport[kind]));
    const counted = open.map(async (kind) => ({ kind, count: await context.db.$count(tables[kind]) }));
    return { items: await Promise.all(counted) };
  },
});
