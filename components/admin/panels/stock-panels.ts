import type { Panel } from './panel';
export const stockPanels: Panel[] = [];
