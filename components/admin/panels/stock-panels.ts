import { stockList } from '@/components/admin/stock/stock-list';
import type { Panel } from './panel';

export const stockPanels: Panel[] = [{ list: stockList }];
