import { mallOutboxList, outboxList } from './outbox';
import type { Panel } from './panel';
export const mailPanels: Panel[] = [{ list: outboxList }, { list: mallOutboxList }];
