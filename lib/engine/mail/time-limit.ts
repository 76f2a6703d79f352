import { createContext, Script } from 'node:vm';
import { TemplateFault } from './liquid';

const MOST_MILLISECONDS = 1000;
const MOST_TRIES = 4;

const callWork = new Script('work()');

/**
 * Liquid's own limit is checked between tags only, and knows nothing of the time that laying out its result takes.
 * The script is no sandbox: it is there for its timeout, which stops running code wherever it is.
 */
export function withinTimeLimit<T>(work: () => T): T {
  const start = process.cpuUsage();
  // The timeout goes by the clock. Work that a busy machine left waiting has not had its time, and starts again.
  const hasHadItsTime = (): boolean => process.cpuUsage(start).user / 1000 > MOST_MILLISECONDS / 2;
  for (let tries = 0; tries < MOST_TRIES && !hasHadItsTime(); tries += 1) {
    try {
      return callWork.runInContext(createContext({ work }), { timeout: MOST_MILLISECONDS });
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'ERR_SCRIPT_EXECUTION_TIMEOUT') throw error;
    }
  }
  throw new TemplateFault('body', 'time limit exceeded');
}
