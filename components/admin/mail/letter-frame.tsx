'use client';

import { type ReactNode, useEffect, useRef, useState } from 'react';
import { useTranslations } from 'use-intl';

// A template whose height follows its frame's would otherwise grow for ever.
const MOST_HEIGHT = 4000;

/** No script runs in it. It keeps the admin's origin only so that its height can be measured. */
function HtmlPart({ html, title }: { html: string; title: string }): ReactNode {
  const frame = useRef<HTMLIFrameElement>(null);
  const [height, setHeight] = useState(480);
  useEffect(() => {
    const { current } = frame;
    if (!current) return;
    const measure = (): void => setHeight((before) => current.contentDocument?.body?.offsetHeight || before);
    const observer = new ResizeObserver(measure);
    observer.observe(current);
    current.addEventListener('load', measure);
    return () => {
      observer.disconnect();
      current.removeEventListener('load', measure);
    };
  }, []);
  return (
    <iframe
      ref={frame}
      title={title}
      srcDoc={html}
      sandbox="allow-same-origin allow-popups allow-popups-to-escape-sandbox"
      className="block w-full"
      style={{ height: Math.min(height + 1, MOST_HEIGHT) }}
    />
  );
}

/** A mail's HTML part, and its text part folded away below. */
export function LetterFrame({ html, body }: { html: string; body: string }): ReactNode {
  const t = useTranslations('admin.outbox');
  return (
    <>
      <HtmlPart html={html} title={t('html')} />
      <details className="border-line border-t px-4 sm:px-5">
        <summary className="py-3 font-medium">{t('text')}</summary>
        <pre className="wrap-anywhere whitespace-pre-wrap pb-4 font-mono text-xs leading-relaxed">{body}</pre>
      </details>
    </>
  );
}
