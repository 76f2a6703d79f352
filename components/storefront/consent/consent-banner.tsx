'use client';

import { type ReactNode, useEffect, useState } from 'react';
import { buttonClass } from '@/components/ui/button-class';
import type { Analytics } from '@/lib/engine/content/seo/analytics';
import { loadAnalytics } from './load-analytics';

const STORAGE_KEY = 'galleria.consent';

interface ConsentBannerProps {
  analytics: Analytics;
  text: { title: string; body: string; accept: string; decline: string };
}

/** A browser may refuse storage, and then nobody is asked and nothing is loaded. */
function rememberedAnswer(): string | null {
  try {
    return localStorage.getItem(STORAGE_KEY);
  } catch {
    return 'unavailable';
  }
}

export function ConsentBanner({ analytics, text }: ConsentBannerProps): ReactNode {
  const [answer, setAnswer] = useState<string | null>('unavailable');
  const [isReopened, setReopened] = useState(false);
  useEffect(() => setAnswer(rememberedAnswer()), []);
  useEffect(() => {
    if (answer === 'yes') loadAnalytics(analytics);
  }, [answer, analytics]);

  function decide(next: 'yes' | 'no'): void {
    localStorage.setItem(STORAGE_KEY, next);
    // A script that is running cannot be taken back.
    if (answer === 'yes' && next === 'no') location.reload();
    setAnswer(next);
    setReopened(false);
  }

  // Both answers look alike, so that neither is the easier one.
  const choice = buttonClass({ tone: 'secondary', className: 'flex-1' });
  return (
    <>
      <button
        type="button"
        onClick={() => setReopened(true)}
        className={answer === 'unavailable' ? 'invisible' : 'py-1 underline-offset-4 hover:underline'}
      >
        {text.title}
      </button>
      {(answer === null || isReopened) && (
        <section
          aria-label={text.title}
          className="fixed inset-x-3 bottom-3 z-40 rounded-card border border-line bg-page p-5 text-start text-ink text-sm normal-case tracking-normal shadow-xl sm:start-auto sm:w-96"
        >
          <p>{text.body}</p>
          <div className="mt-4 flex gap-3">
            <button type="button" onClick={() => decide('no')} className={choice}>
              {text.decline}
            </button>
            <button type="button" onClick={() => decide('yes')} className={choice}>
              {text.accept}
            </button>
          </div>
        </section>
      )}
    </>
  );
}
