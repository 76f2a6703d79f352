import { z } from 'zod';
import { defineShippingModule } from '@/lib/engine/pricing/modules';
import { setting } from '@/lib/engine/pricing/setting-fields';
import { priceByTable, tableFaults, tableTerms } from './rate-table';
import { tracking } from './tracking';

export const tableShipping = defineShippingModule({
  code: 'table',
  title: (t) => t('modules.table.title'),
  summary: (t) => t('modules.table.summary'),
  settings: z.object({ table: setting.table(), ...tableTerms, ...tracking }),
  faults: ({ table, basis }, currency) => tableFaults('settings.table', table, basis, currency),
  quote: (shipment, { table, ...terms }) => priceByTable(shipment, table, terms),
  trackingUrl: ({ trackingUrl }) => trackingUrl,
});
