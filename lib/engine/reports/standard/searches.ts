import { sql } from 'drizzle-orm';
import { defineReport } from '@/lib/engine/reports/define-report';
import { named } from './parts';

export const searchesReport = defineReport({
  ...named('searches'),
  timing: 'period',
  columns: {
    words: { label: 'admin.reports.columns.words', type: 'text' },
    days: { label: 'admin.reports.columns.onDays', type: 'count', hasNoTotal: true, rank: 'secondary' },
    searches: { label: 'admin.reports.columns.searches', type: 'count', isCost: true },
  },
  figures: ['searches'],
  rows: ({ from, to }) => sql`
    select words as key, words, count(*) as days, sum(searches) as searches
    from missed_searches where day between ${from}::date and ${to}::date group by words`,
});
