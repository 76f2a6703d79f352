'use client';

import Link from 'next/link';
import { type ReactNode, use } from 'react';
import { useTranslations } from 'use-intl';
import { ActionButton } from '@/components/admin/action-button';
import { buttonClass } from '@/components/ui/button-class';
import { runBulkAction } from './bulk-action';
import type { BulkAction, BulkLink } from './description';
import { SelectionContext } from './selection';

interface BulkBarProps {
  panel: string;
  links: Pick<BulkLink, 'label' | 'href'>[];
  actions: Pick<BulkAction, 'label' | 'question'>[];
}

export function BulkBar({ panel, links, actions }: BulkBarProps): ReactNode {
  const t = useTranslations();
  const { selected, select } = use(SelectionContext);
  const count = selected.length;
  if (count === 0) return null;
  return (
    <div className="sticky bottom-0 z-20 flex flex-wrap items-center gap-2 border-line border-t bg-page px-4 py-3 shadow-[0_-4px_12px_rgb(0_0_0/0.06)] sm:px-5">
      <p className="me-2 font-medium max-sm:w-full">{t('admin.list.selected', { count })}</p>
      {links.map(({ label, href }) => (
        <Link
          key={href}
          href={`${href}?${new URLSearchParams(selected.map((key) => ['key', key]))}`}
          prefetch={false}
          className={buttonClass({ tone: 'secondary', size: 'small' })}
        >
          {t(label)}
        </Link>
      ))}
      {actions.map(({ label, question }) => (
        <ActionButton
          key={label}
          label={t(label)}
          question={
            question && { title: t(question.title, { count }), body: t(question.body, { count }), confirm: t(label) }
          }
          action={() => runBulkAction(panel, label, selected)}
          onDone={() => select([])}
        />
      ))}
    </div>
  );
}
