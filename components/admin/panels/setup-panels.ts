import type { Panel } from './panel';
import { settingsForm } from './settings';
export const setupPanels: Panel[] = [{ form: settingsForm }];
