'use client';

import Link from 'next/link';
import { type ReactNode, use } from 'react';
import { useTranslations } from 'use-intl';
import { ActionButton } from '@/components/admin/action-button';
import { linkClass } from '@/components/admin/links';
import { buttonClass } from '@/components/ui/button-class';
import { runBulkAction, runSetAction } from './bulk-action';
import type { BulkAction, BulkLink, SetAction } from './description';
import { SelectionContext } from './selection';

interface BulkBarProps {
  panel: string;
  links: Pick<BulkLink, 'label' | 'href' | 'takesAll'>[];
  actions: Pick<BulkAction, 'label' | 'question'>[];
  setActions: Pick<SetAction, 'label' | 'question'>[];
  /** How many rows match, on all pages, and the search and filters that they match. */
  total: number;
  filter: Record<string, string>;
}

export function BulkBar({ panel, links, actions, setActions, total, filter }: BulkBarProps): ReactNode {
  const t = useTranslations();
  const { keys, selected, select, isAllMatching, selectAllMatching } = use(SelectionContext);
  if (selected.length === 0) return null;
  const count = isAllMatching ? total : selected.length;
  const takesAll = setActions.length > 0 || links.some((link) => link.takesAll);
  const parameters = new URLSearchParams(isAllMatching ? { all: '1', ...filter } : selected.map((key) => ['key', key]));
  return (
    <div className="sticky bottom-0 z-20 flex flex-wrap items-center gap-2 border-line border-t bg-page px-4 py-3 shadow-[0_-4px_12px_rgb(0_0_0/0.06)] sm:px-5">
      <p className="me-2 font-medium max-sm:w-full">
        {t(isAllMatching ? 'admin.bulk.allSelected' : 'admin.list.selected', { count })}
        {takesAll && selected.length === keys.length && total > count && (
          <button type="button" onClick={selectAllMatching} className={`${linkClass} ms-3`}>
            {t('admin.bulk.selectAll', { count: total })}
          </button>
        )}
      </p>
      {setActions.map(({ label, question }) => (
        <ActionButton
          key={label}
          label={t(label)}
          question={
            isAllMatching
              ? { title: t(question, { count }), body: t('admin.bulk.allPages'), confirm: t(label), isHarmless: true }
              : undefined
          }
          action={() => runSetAction(panel, label, isAllMatching ? { filter } : { keys: selected })}
          onDone={() => select([])}
        />
      ))}
      {links
        .filter((link) => link.takesAll || !isAllMatching)
        .map(({ label, href }) => (
          <Link
            key={href}
            href={`${href}?${parameters}`}
            prefetch={false}
            className={buttonClass({ tone: 'secondary', size: 'small' })}
          >
            {t(label)}
          </Link>
        ))}
      {!isAllMatching &&
        actions.map(({ label, question }) => (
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
