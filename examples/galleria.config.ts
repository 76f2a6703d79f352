import { defineConfig } from 'galleria-mall';
import { hooks } from './hooks';
import { fewLinks } from './operations/few-links';
import { packagingFee } from './order-total/packaging-fee';
import { payByInvoice } from './payment/pay-by-invoice';
import { volumeDiscount } from './promotion/volume-discount';
import { salesByCountry } from './reports/sales-by-country';
import { bikeCourier } from './shipping/bike-courier';
import { forgetSuggestions } from './stockists/job';
import * as stockistOperations from './stockists/operations';
import { stockistPanel } from './stockists/panel';
import { stockistMigrations, stockists } from './stockists/table';
import { gazette } from './theme/gazette';

export default defineConfig({
  modules: [bikeCourier, payByInvoice, packagingFee, volumeDiscount],
  hooks,
  reports: [salesByCountry],
  jobs: [forgetSuggestions],
  overrides: [fewLinks],

  tables: [{ table: stockists, clone: 'copy' }],
  migrations: stockistMigrations,
  operations: Object.values(stockistOperations),
  panels: [stockistPanel],

  // React is reached only through import(), so the worker and the command line never load it.
  themes: [gazette],
  pages: [
    {
      path: '/stockists',
      title: { en: 'Where to find us', de: 'Wo Sie uns finden', es: 'Dónde encontrarnos' },
      description: 'The shops that carry our goods.',
      component: () => import('./stockists/page'),
    },
  ],
  blocks: [
    { slot: 'product.summary', component: () => import('./blocks/care-guide') },
    { slot: 'product.summary', component: () => import('./blocks/share') },
    { slot: 'checkout.below', component: () => import('./blocks/help-with-order') },
  ],
});
