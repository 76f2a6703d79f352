import { z } from 'zod';
import { defineShippingModule } from '@/lib/engine/pricing/modules';
import { setting } from '@/lib/engine/pricing/setting-fields';
import { priceByTable, tableFaults, tableTerms } from './rate-table';
import { tracking } from './tracking';

export const zoneShipping = defineShippingModule({
  code: 'zones',
  title: (t) => t('modules.zones.title'),
  summary: (t) => t('modules.zones.summary'),
  settings: z.object({ zones: setting.zones(), ...tableTerms, ...tracking }),
  faults: ({ zones, basis }, currency) =>
    zones.flatMap(({ table }) => tableFaults('settings.zones', table, basis, currency)),
  quote(shipment, { zones, ...terms }) {
    const zone = zones.find(({ area }) => shipment.goesTo(area));
    return zone ? priceByTable(shipment, zone.table, terms) : null;
  },
  trackingUrl: ({ trackingUrl }) => trackingUrl,
});
