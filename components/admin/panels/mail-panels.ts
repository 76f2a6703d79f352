import { mallTemplateList, templateList } from './mail-templates';
import { mallOutboxList, outboxList } from './outbox';
import type { Panel } from './panel';

export const mailPanels: Panel[] = [
  { list: outboxList },
  { list: mallOutboxList },
  { list: templateList },
  { list: mallTemplateList },
];
