import { documentList } from '@/components/admin/orders/document-list';
import { exchangeList } from '@/components/admin/orders/gateway/exchange-list';
import { returnList } from '@/components/admin/orders/returns/return-list';
import { statusForm } from '@/components/admin/orders/statuses/status-form';
import { statusList } from '@/components/admin/orders/statuses/status-list';
import { orderList } from './orders';
import type { Panel } from './panel';

export const orderPanels: Panel[] = [
  { list: orderList },
  { list: returnList },
  { list: documentList },
  { list: exchangeList },
  { list: statusList, form: statusForm },
];
