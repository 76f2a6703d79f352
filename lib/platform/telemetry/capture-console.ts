import { stripVTControlCharacters } from 'node:util';
import { log } from '@/lib/platform/log';
import { noteIfOutage } from './trace';

/** Next.js and other libraries print errors whole, with a query's parameters, over many lines. */
export function captureConsole(): void {
  for (const method of ['warn', 'error'] as const) {
    console[method] = (...parts: unknown[]): void => {
      const err = parts.find((part) => part instanceof Error);
      noteIfOutage(err);
      const words = stripVTControlCharacters(parts.filter((part) => typeof part === 'string').join(' '));
      log[err ? method : 'warn']({ err }, words.replace(/^[\s⨯⚠]+/, '') || 'Something failed');
    };
  }
}
