import type { MallContext, StoreContext } from '@/lib/platform/operations/define';

/** How a lower area tells a higher one. Listeners run in the teller's transaction, and a failure of theirs undoes it. */
export interface Event<Facts, Context = StoreContext> {
  emit(context: Context, facts: Facts): Promise<void>;
  listener(run: (context: Context, facts: Facts) => Promise<unknown>): Listener;
}

export interface Listener {
  event: string;
  run(context: MallContext, facts: unknown): Promise<unknown>;
}

let registered: Listener[] = [];

export function registerListeners(listeners: Listener[]): void {
  registered = listeners;
}

export function defineEvent<Facts, Context extends MallContext = StoreContext>(name: string): Event<Facts, Context> {
  return {
    async emit(context, facts) {
      for (const { event, run } of registered) if (event === name) await run(context, facts);
    },
    listener: (run) => ({ event: name, run }),
  };
}
