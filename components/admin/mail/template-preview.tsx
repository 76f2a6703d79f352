'use client';

import { type ReactNode, useEffect, useState } from 'react';
import { useTranslations } from 'use-intl';
import { Card } from '@/components/admin/card';
import { Notice } from '@/components/ui/notice';
import type { Template } from '@/lib/engine/mail/kinds';
import type { Letter } from '@/lib/engine/mail/layout';
import { LetterFrame } from './letter-frame';
import { previewDraft, type TemplateAddress } from './template-actions';

// Long enough that steady typing stays under the limit on previews a minute.
const PAUSE_MILLISECONDS = 900;

/** Follows the draft whenever typing pauses. */
export function TemplatePreview({
  address: { shelf, code, language },
  draft,
}: {
  address: TemplateAddress;
  draft: Template;
}): ReactNode {
  const t = useTranslations('admin.mail-templates');
  const [firstDraft] = useState(draft);
  const [letter, setLetter] = useState<Letter>();
  const [fault, setFault] = useState<string>();
  const offline = t('previewOffline');

  useEffect(() => {
    let isLatest = true;
    async function refresh(): Promise<void> {
      const answer = await previewDraft({ shelf, code, language }, draft).catch(() => null);
      if (!isLatest) return;
      if (answer?.letter) setLetter(answer.letter);
      setFault(answer ? (Object.values(answer.errors)[0] ?? answer.message) : offline);
    }
    const timer = setTimeout(refresh, draft === firstDraft ? 0 : PAUSE_MILLISECONDS);
    return () => {
      isLatest = false;
      clearTimeout(timer);
    };
  }, [shelf, code, language, draft, firstDraft, offline]);

  return (
    <Card flush title={t('preview')} description={t('previewIntro')}>
      {fault && (
        <Notice tone="danger" className="mx-4 mb-3 sm:mx-5">
          {fault}
          {letter && <p className="mt-1">{t('previewStale')}</p>}
        </Notice>
      )}
      {letter ? (
        <>
          <p className="wrap-anywhere border-line border-t px-4 py-3 font-medium sm:px-5">{letter.subject}</p>
          <LetterFrame html={letter.html} body={letter.body} />
        </>
      ) : (
        !fault && <div aria-busy className="h-96 animate-pulse bg-surface" />
      )}
    </Card>
  );
}
