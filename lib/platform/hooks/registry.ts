import type { Store } from '@/lib/platform/operations/define';
import { processWide } from '@/lib/platform/process-wide';

/** How many seconds a hook may take. */
export interface HookTimeouts {
  /** For one that someone is waiting for. 5 unless given. */
  before?: number;
  /** For one that runs as a job. 30 unless given. */
  after?: number;
}

interface Registration {
  handlers: Record<string, unknown>;
  timeouts: Required<HookTimeouts>;
  call(store: Store | null, operation: string, input: unknown): Promise<unknown>;
}

// Middleware asks a hook too, and its bundle holds neither the configuration nor the operations.
const hooks = processWide<{ registration?: Registration }>('hooks', () => ({}));

export function registerHooks(registration: Registration): void {
  hooks.registration = registration;
}

/** Undefined until the configuration has been loaded in this process. */
export const registeredHooks = (): Registration | undefined => hooks.registration;

export const hasHook = (name: string): boolean => hooks.registration?.handlers[name] !== undefined;
