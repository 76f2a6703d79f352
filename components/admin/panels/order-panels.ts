import { orderList } from './orders';
import type { Panel } from './panel';
export const orderPanels: Panel[] = [{ list: orderList }];
