import { clsx } from 'clsx';
import Link from 'next/link';
import type { ReactNode } from 'react';
import type { Operation } from '@/lib/platform/operations/define';
import type { SectionWith } from './sections';
import { currentView } from './view';

/** One of several panels that share an entry in the sidebar. It is shown to those who may run the operation. */
export interface Tab {
  name: SectionWith<'tab'>;
  operation: Operation;
}

export async function Tabs({ tabs = [], current }: { tabs?: Tab[]; current: string }): Promise<ReactNode> {
  const { t, may } = await currentView();
  const open = tabs.filter(({ operation }) => may(operation));
  if (open.length < 2) return null;
  return (
    <nav aria-label={t('admin.controls.tabs')} className="mb-5 flex flex-wrap gap-x-5 border-line border-b">
      {open.map(({ name }) => (
        <Link
          key={name}
          href={`/admin/${name}`}
          prefetch={false}
          aria-current={name === current ? 'page' : undefined}
          className={clsx(
            '-mb-px border-b-2 py-2 font-medium',
            name === current ? 'border-accent text-accent' : 'border-transparent text-muted hover:text-ink',
          )}
        >
          {t(`admin.${name}.tab`)}
        </Link>
      ))}
    </nav>
  );
}
