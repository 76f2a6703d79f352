'use client';

import { clsx } from 'clsx';
import Link from 'next/link';
import { type ReactNode, useEffect, useState } from 'react';
import { useTranslations } from 'use-intl';
import { Card } from '@/components/admin/card';
import { fullName } from '@/components/admin/orders/full-name';
import { editPath } from '@/components/admin/sections';
import type { Group } from '@/lib/engine/segments/grammar';
import type { SegmentPreview } from '@/lib/engine/segments/members';
import { tryExpression } from './segment-actions';

const PAUSE_MS = 350;

type Answer = SegmentPreview | 'unfinished' | 'countFailed';

/** The last answer stays while the next is on its way. */
function useCount(expression: Group): { answer?: Answer; isCurrent: boolean } {
  const asked = JSON.stringify(expression);
  const [last, setLast] = useState<{ asked: string; answer: Answer }>();
  useEffect(() => {
    let isWanted = true;
    const timer = setTimeout(async () => {
      const answer = await tryExpression(JSON.parse(asked)).catch(() => 'countFailed' as const);
      if (isWanted) setLast({ asked, answer });
    }, PAUSE_MS);
    return () => {
      isWanted = false;
      clearTimeout(timer);
    };
  }, [asked]);
  return { answer: last?.answer, isCurrent: last?.asked === asked };
}

export function LiveCount({ expression }: { expression: Group }): ReactNode {
  const t = useTranslations('admin.segments');
  const { answer = 'counting', isCurrent } = useCount(expression);
  const preview = typeof answer === 'string' ? undefined : answer;
  return (
    <Card>
      <div className={clsx('transition-opacity', !isCurrent && 'opacity-60')}>
        <p role="status" aria-busy={!isCurrent} className={preview ? 'font-semibold text-lg' : 'text-lg text-muted'}>
          {typeof answer === 'string' ? t(answer) : t('count', { count: answer.count, total: answer.customers })}
        </p>
        <ul className="mt-2 flex flex-wrap items-center gap-1.5 empty:hidden">
          {preview?.sample.map((customer) => (
            <li key={customer.id}>
              <Link
                href={editPath('customers', customer.id)}
                prefetch={false}
                className="wrap-anywhere block rounded-full bg-ink/7 px-2.5 py-1 text-xs hover:bg-ink/12"
              >
                {fullName(customer)}
              </Link>
            </li>
          ))}
          {preview && preview.sample.length > 0 && preview.count > preview.sample.length && (
            <li className="text-muted text-xs">{t('more', { count: preview.count - preview.sample.length })}</li>
          )}
        </ul>
      </div>
      <p className="mt-3 text-muted text-xs">{t('guestsNote')}</p>
    </Card>
  );
}
