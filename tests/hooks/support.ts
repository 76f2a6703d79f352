import { onTestFinished, vi } from 'vitest';
import { configure } from '@/lib/configure';
import { log } from '@/lib/platform/log';

/** Configures this process for one test. `failures` gathers what is logged of its hooks. */
export function withHooks(hooks, hookTimeouts = undefined) {
  const failures = [];
  const spy = vi.spyOn(log, 'error').mockImplementation(({ hook, store, err }) => {
    failures.push({ hook, store, why: err?.message });
  });
  configure({ hooks, hookTimeouts });
  onTestFinished(() => {
    configure({});
    spy.mockRestore();
  });
  return failures;
}

export const never = () => new Promise(() => {});
