import { useEffect, useState } from 'react';
import type { Suggestions } from '@/lib/engine/search/text/suggestions';

const PAUSE_MS = 120;
/** One character is a word in Chinese or Japanese. */
const WORTH_ASKING = /\S.|[^\0-\u2fff]/;

/** The last answer stays until the next arrives, so that the list does not flicker. A failure only hides it. */
export function useSuggestions(typed: string, language: string): Suggestions | undefined {
  const [suggestions, setSuggestions] = useState<Suggestions>();

  useEffect(() => {
    if (!WORTH_ASKING.test(typed)) return setSuggestions(undefined);
    const outdated = new AbortController();
    const timer = setTimeout(async () => {
      const answer = await fetch(`/api/browser/search/suggestions?${new URLSearchParams({ q: typed })}`, {
        headers: { 'Galleria-Language': language },
        signal: outdated.signal,
      })
        .then((response) => (response.ok ? response.json() : undefined))
        .catch(() => undefined);
      if (!outdated.signal.aborted) setSuggestions(answer);
    }, PAUSE_MS);
    return () => {
      clearTimeout(timer);
      outdated.abort();
    };
  }, [typed, language]);

  return suggestions;
}
