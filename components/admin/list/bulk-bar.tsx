'use client';

import { type ReactNode, use } from 'react';
import { useTranslations } from 'use-intl';
import { ActionButton } from '@/components/admin/action-button';
import { runBulkAction } from './bulk-action';
import type { BulkAction } from './description';
import { SelectionContext } from './selection';

interface BulkBarProps {
  panel: string;
  actions: Pick<BulkAction, 'label' | 'question'>[];
}

export function BulkBar({ panel, actions }: BulkBarProps): ReactNode {
  const t = useTranslations();
  const { selected, select } = use(SelectionContext);
  const count = selected.length;
  if (count === 0) return null;
  return (
    <div className="sticky bottom-0 z-20 flex flex-wrap items-center gap-2 border-line border-t bg-page px-4 py-3 shadow-[0_-4px_12px_rgb(0_0_0/0.06)] sm:px-5">
      <p className="me-2 font-medium max-sm:w-full">{t('admin.list.selected', { count })}</p>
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
