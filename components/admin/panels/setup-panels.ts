import { deliveryAreaForm, deliveryAreaList } from './delivery-areas';
import { marketingSettingsForm } from './marketing-settings';
import type { Panel } from './panel';
import { checkoutSettingsForm, countrySettingsForm, sellerSettingsForm, taxSettingsForm } from './selling-settings';
import { alertSettingsForm, stockSettingsForm, storeSettingsForm } from './settings';
import { taxAreaForm, taxAreaList } from './tax-areas';
import { taxClassForm, taxClassList } from './tax-classes';
import { taxRateForm, taxRateList } from './tax-rates';

export const setupPanels: Panel[] = [
  ...[
    storeSettingsForm,
    sellerSettingsForm,
    checkoutSettingsForm,
    countrySettingsForm,
    stockSettingsForm,
    marketingSettingsForm,
    alertSettingsForm,
    taxSettingsForm,
  ].map((form) => ({ form })),
  { list: taxRateList, form: taxRateForm },
  { list: taxAreaList, form: taxAreaForm },
  { list: taxClassList, form: taxClassForm },
  { list: deliveryAreaList, form: deliveryAreaForm },
];
