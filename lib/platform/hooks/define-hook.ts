import { z } from 'zod';
import { log } from '@/lib/platform/log';
import type { Store } from '@/lib/platform/operations/define';
import { isProblem, Problem } from '@/lib/platform/operations/problem';
import { validate } from '@/lib/platform/operations/validate';
import { hasHook, registeredHooks } from './registry';

/** A store, as a hook is told of it. */
export type HookStore = Pick<Store, 'id' | 'slug' | 'name' | 'url' | 'currency' | 'country' | 'language' | 'timeZone'>;

/** Every hook's second argument. */
export interface HookTools<Where extends HookStore | null = HookStore> {
  store: Where;
  /** Runs an operation by its name, in this store, with every right and in a transaction of its own. */
  call<Output = unknown>(operation: string, input?: object): Promise<Output>;
  /** Aborts when the hook's time is up. Hand it to `fetch`. */
  signal: AbortSignal;
  /** Adds a line to the mall's log, with the names of the hook and the store. */
  log(message: string, facts?: object): void;
}

/** A place at which the configuration can have its say. */
export interface Hook<Facts, Answer extends z.ZodType> {
  name: string;
  answer: Answer;
  isSet(): boolean;
  /** Throws `hook_failed` if it throws, hangs or gives a bad answer. In a transaction, ask through `askOutside`. */
  ask(store: Store | null, facts: Facts): Promise<z.output<Answer> | undefined>;
  /** Logs why the operation stops, for an answer that is well formed and still cannot be used. */
  failure(store: Store | null, why: unknown): Problem;
}

/** The function that the configuration gives for a hook. Returning nothing leaves things to Galleria. */
export type Handler<Of, Where extends HookStore | null = HookStore> =
  Of extends Hook<infer Facts, infer Answer>
    ? // biome-ignore lint/suspicious/noConfusingVoidType: a function without a return statement must fit
      (facts: Facts, tools: HookTools<Where>) => z.input<Answer> | void | Promise<z.input<Answer> | void>
    : never;

export function toHookStore({ id, slug, name, url, currency, country, language, timeZone }: Store): HookStore {
  return { id, slug, name, url, currency, country, language, timeZone };
}

/** Nothing can stop a function that hangs, so it is left behind, and its `call` is closed. */
async function withinSeconds<T>(seconds: number, work: (signal: AbortSignal) => Promise<T>): Promise<T> {
  const controller = new AbortController();
  let timer: NodeJS.Timeout | undefined;
  const overdue = new Promise<never>((_, reject) => {
    timer = setTimeout(() => {
      const error = new Error(`It gave no answer within ${seconds} s`);
      reject(error);
      controller.abort(error);
    }, seconds * 1000);
  });
  return Promise.race([overdue, work(controller.signal)]).finally(() => clearTimeout(timer));
}

function checked<Answer extends z.ZodType>(schema: Answer, given: unknown): z.output<Answer> {
  try {
    return validate(schema, given);
  } catch (error) {
    const { error: faults } = schema.safeParse(given);
    const why = faults ? z.prettifyError(faults) : isProblem(error) ? error.message : String(error);
    throw new Error(`Its answer is not valid: ${why}`);
  }
}

/** Curried, so that the facts' type can be given and the answer's inferred. */
export const defineHook =
  <Facts>(name: string, when: 'before' | 'after' = 'before') =>
  <Answer extends z.ZodType>(answer: Answer): Hook<Facts, Answer> => {
    function failure(store: Store | null, why: unknown): Problem {
      const err = why instanceof Error ? why : new Error(String(why));
      log.error({ hook: name, store: store?.slug, err }, `The hook ${name} failed`);
      const problem = new Problem('hook_failed', { details: { hook: name } });
      // The queue keeps a failed job's message, for staff to read. No caller is sent it.
      problem.message = `The hook ${name} failed: ${err.message}`;
      return problem;
    }

    async function ask(store: Store | null, facts: Facts): Promise<z.output<Answer> | undefined> {
      const hooks = registeredHooks();
      const handler = hooks?.handlers[name];
      if (!hooks || typeof handler !== 'function') return undefined;
      const toolsWith = (signal: AbortSignal): HookTools<HookStore | null> => ({
        store: store && toHookStore(store),
        signal,
        async call<Output>(operation: string, input = {}) {
          signal.throwIfAborted();
          return (await hooks.call(store, operation, input)) as Output;
        },
        log: (message, more) => log.info({ ...more, hook: name, store: store?.slug }, message),
      });
      try {
        // A copy, so that a hook changes things only by what it returns.
        const given = await withinSeconds(hooks.timeouts[when], async (signal) =>
          handler(structuredClone(facts), toolsWith(signal)),
        );
        return given === undefined || when === 'after' ? undefined : checked(answer, given);
      } catch (error) {
        throw failure(store, error);
      }
    }

    return { name, answer, ask, failure, isSet: () => hasHook(name) };
  };
