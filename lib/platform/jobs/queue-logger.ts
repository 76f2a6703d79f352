import { Logger } from 'graphile-worker';
import { log } from '@/lib/platform/log';

/** Only the queue's own trouble: a job has its line from `observed`. */
export const queueLogger = new Logger(() => (level, message, facts) => {
  if (facts?.failure) return;
  if (level === 'error') log.error(message);
  if (level === 'warning') log.warn(message);
});
