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
  const links = tabs
    .filter(({ operation }) => may(operation))
    .map(({ name }) => ({ href: `/admin/${name}`, label: t(`admin.${name}.tab`), isCurrent: name === current }));
  return <TabLinks links={links} />;
}

interface TabLink {
  href: string;
  label: string;
  isCurrent: boolean;
}

export async function TabLinks({ links }: { links: TabLink[] }): Promise<ReactNode> {
  const { t } = await currentView();
  if (links.length < 2) return null;
  return (
    <nav aria-label={t('admin.controls.tabs')} className="mb-5 flex flex-wrap gap-x-5 border-line border-b">
      {links.map(({ href, label, isCurrent }) => (
        <Link
          key={href}
          href={href}
          prefetch={false}
          aria-current={isCurrent ? 'page' : undefined}
          className={clsx(
            '-mb-px border-b-2 py-2 font-medium',
            isCurrent ? 'border-accent text-accent' : 'border-transparent text-muted hover:text-ink',
          )}
        >
          {label}
        </Link>
      ))}
    </nav>
  );
}
