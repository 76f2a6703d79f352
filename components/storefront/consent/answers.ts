/** Each is asked about by itself. */
export type Purpose = 'browsing' | 'analytics';

const storageKeys: Record<Purpose, string> = { browsing: 'galleria.consent.browsing', analytics: 'galleria.consent' };

export const ANSWERED = 'galleria:consent';

/** A browser may refuse storage, and then nobody is asked and nothing is loaded or recorded. */
export function rememberedAnswer(purpose: Purpose): string | null {
  try {
    return localStorage.getItem(storageKeys[purpose]);
  } catch {
    return 'unavailable';
  }
}

export function rememberAnswer(purpose: Purpose, answer: 'yes' | 'no'): void {
  localStorage.setItem(storageKeys[purpose], answer);
  dispatchEvent(new Event(ANSWERED));
}
