'use client';

import { clsx } from 'clsx';
import { type ReactNode, useEffect, useState } from 'react';
import { refreshVisitor } from '@/components/storefront/frame/visitor';
import { buttonClass } from '@/components/ui/button-class';
import type { Analytics } from '@/lib/engine/content/seo/analytics';
import { type Purpose, rememberAnswer, rememberedAnswer } from './answers';
import { loadAnalytics } from './load-analytics';

export interface Question {
  purpose: Purpose;
  body: string;
}

interface ConsentBannerProps {
  analytics: Analytics;
  /** They are asked one after the other. */
  questions: Question[];
  text: { title: string; accept: string; decline: string };
}

export function ConsentBanner({ analytics, questions, text }: ConsentBannerProps): ReactNode {
  // Null while the browser's storage is out of reach.
  const [pending, setPending] = useState<Question[] | null>(null);
  const [isAskedFor, setIsAskedFor] = useState(false);
  useEffect(() => {
    if (rememberedAnswer('analytics') === 'unavailable') return;
    setPending(questions.filter(({ purpose }) => rememberedAnswer(purpose) === null));
  }, [questions]);
  useEffect(() => {
    if (pending && rememberedAnswer('analytics') === 'yes') loadAnalytics(analytics);
  }, [pending, analytics]);

  const [question, ...later] = pending ?? [];
  function decide({ purpose }: Question, answer: 'yes' | 'no'): void {
    const wasAllowed = rememberedAnswer(purpose) === 'yes';
    rememberAnswer(purpose, answer);
    setPending(later);
    if (answer === 'yes') return;
    if (purpose === 'browsing')
      fetch('/api/browsing', { method: 'DELETE', keepalive: true }).then(refreshVisitor, () => {});
    // A script that is running cannot be taken back.
    else if (wasAllowed) location.reload();
  }

  function askAgain(): void {
    setPending(questions);
    setIsAskedFor(true);
  }

  // Both answers look alike, so that neither is the easier one.
  const choice = buttonClass({ tone: 'secondary', className: 'flex-1' });
  return (
    <>
      <button
        type="button"
        onClick={askAgain}
        className={pending ? 'py-1 underline-offset-4 hover:underline' : 'invisible'}
      >
        {text.title}
      </button>
      {question && (
        <section
          aria-label={text.title}
          className={clsx(
            'fixed inset-x-3 bottom-3 z-40 rounded-card border border-line bg-page p-5 text-start text-ink text-sm normal-case tracking-normal shadow-xl sm:end-auto sm:w-96',
            // It would cover the fields and buttons of the cart and the checkout.
            !isAskedFor && 'group-has-data-buying/page:hidden',
          )}
        >
          <p aria-live="polite">{question.body}</p>
          <div className="mt-4 flex gap-3">
            <button type="button" onClick={() => decide(question, 'no')} className={choice}>
              {text.decline}
            </button>
            <button type="button" onClick={() => decide(question, 'yes')} className={choice}>
              {text.accept}
            </button>
          </div>
        </section>
      )}
    </>
  );
}
