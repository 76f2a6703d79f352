import { createContext, Script } from 'node:vm';
import { TemplateFault } from './liquid';

const MOST_MILLISECONDS = 1000;

const callWork = new Script('work()');

/**
 * Liquid's own limit is checked between tags only, and knows nothing of the time that laying out its result takes.
 * The script is no sandbox: it is there for its timeout, which stops running code wherever it is.
 */
export function withinTimeLimit<T>(work: () => T): T {
  try {
    return callWork.runInContext(createContext({ work }), { timeout: MOST_MILLISECONDS });
  } catch (error) {
    const isLate = (error as NodeJS.ErrnoException).code === 'ERR_SCRIPT_EXECUTION_TIMEOUT';
    throw isLate ? new TemplateFault('body', 'time limit exceeded') : error;
  }
}
