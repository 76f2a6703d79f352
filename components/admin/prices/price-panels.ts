import type { Panel } from '@/components/admin/panels/panel';
import { currencyForm, currencyList } from './currencies-panel';
import { priceListForm, priceListList } from './price-lists-panel';
import { specialForm, specialList } from './specials-panel';

export const pricePanels: Panel[] = [
  { list: specialList, form: specialForm },
  { list: priceListList, form: priceListForm },
  { list: currencyList, form: currencyForm },
];
