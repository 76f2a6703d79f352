import { Logger } from 'graphile-worker';
import { log } from '@/lib/platform/log';

/** graphile-worker reports every job that it runs. Only trouble is worth a line. */
export const queueLogger = new Logger(() => (level, message) => {
  if (level === 'error') log.error(message);
  if (level === 'warning') log.warn(message);
});
