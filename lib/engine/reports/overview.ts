import { sql } from 'drizzle-orm';
import { z } from 'zod';
import { keptTotal } from '@/lib/engine/catalog/lists/list-pages';
import { readFromList } from '@/lib/engine/catalog/lists/list-rows';
import { countCustomers } from '@/lib/engine/customers/tallies/count-customers';
import { defineOperation, type StoreContext } from '@/lib/platform/operations/define';
import { readReport } from './read-report';
import { reportChoices, reportView } from './report-view';
import { salesReport } from './standard/sales';

async function countPublished(context: StoreContext): Promise<number> {
  const { total } = await readFromList<{ total: number }>(context, ({ isKept }) =>
    isKept
      ? sql`select ${keptTotal(sql`published`)} as total`
      : sql`select count(*)::int as total from listings where published`,
  );
  return total;
}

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
      countPublished(context),
      countCustomers(context.db),
    ]);
    return { sales, publishedProducts, customers: customerCount };
  },
});
