import { eq } from 'drizzle-orm';
import { z } from 'zod';
import { listings } from '@/lib/engine/catalog/schema';
import { customers } from '@/lib/engine/customers/schema';
import { defineOperation } from '@/lib/platform/operations/define';
import { readReport } from './read-report';
import { reportChoices, reportView } from './report-view';
import { salesReport } from './standard/sales';

export const getOverview = defineOperation({
  name: 'getOverview',
  summary: "Read the sales report's figures and chart, and the size of the store",
  route: 'GET /admin/overview',
  access: { panel: 'dashboard', right: 'read' },
  input: reportChoices.omit({ view: true, sort: true, direction: true }),
  output: z.object({
    sales: reportView.omit({ items: true, total: true, nextCursor: true }),
    publishedProducts: z.int(),
    customers: z.int(),
  }),
  async run(context, input) {
    const [{ items, total, nextCursor, ...sales }, publishedProducts, customerCount] = await Promise.all([
      readReport(context, salesReport, { ...input, limit: 0 }),
      context.db.$count(listings, eq(listings.published, true)),
      context.db.$count(customers),
    ]);
    return { sales, publishedProducts, customers: customerCount };
  },
});
