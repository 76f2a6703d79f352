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

interface Count {
  answer?: Answer;
  isCurrent: boolean;
}

/** The last answer stays while the next is on its way. */
export function useCount(expression: Group): Count {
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

export function LiveCount({ answer, isCurrent }: Count): ReactNode {
  const t = useTranslations('admin.segments');
  const isCounted = typeof answer === 'object';
  return (
    <p
      role="status"
      aria-busy={!isCurrent}
      className={clsx(isCounted && 'font-semibold sm:text-base', !(isCounted && isCurrent) && 'text-muted')}
    >
      {isCounted ? t('count', { count: answer.count, total: answer.customers }) : t(answer ?? 'counting')}
    </p>
  );
}

/** The newest of those who match. */
export function Sample({ answer }: Count): ReactNode {
  const t = useTranslations('admin.segments');
  const { sample = [], count = 0 } = typeof answer === 'object' ? answer : {};
  return (
    <Card title={t('matching')} description={t('guestsNote')}>
      <ul className="flex min-h-6 flex-wrap items-center gap-1.5">
        {sample.map((customer) => (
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
        {sample.length === 0 && <li className="text-muted">{count || '—'}</li>}
        {sample.length > 0 && count > sample.length && (
          <li className="text-muted text-xs">{t('more', { count: count - sample.length })}</li>
        )}
      </ul>
    </Card>
  );
}
