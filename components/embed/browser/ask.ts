import { DATA_PATH, type Failure } from '@/components/embed/contract';

/** By language. Filled in when the script is compiled. */
declare const FAILURES: Record<string, string>;

const PATIENCE_MS = 15_000;

export type Ask = <Answer>(query: Record<string, string | undefined>) => Promise<Answer | Failure>;

export const hasFailed = (answer: object): answer is Failure => 'error' in answer;

/** Asks the store that served the tag, in the tag's language and currency, and with no cookie. */
export function askerFor({ src, dataset: { language, currency } }: HTMLScriptElement): Ask {
  return async (query) => {
    const address = new URL(DATA_PATH, src);
    for (const [name, value] of Object.entries({ ...query, language, currency }))
      if (value) address.searchParams.set(name, value);
    try {
      return await (await fetch(address, { credentials: 'omit', signal: AbortSignal.timeout?.(PATIENCE_MS) })).json();
    } catch {
      const [base = ''] = (language ?? document.documentElement.lang).split('-');
      return { error: FAILURES[base] ?? FAILURES.en };
    }
  };
}
