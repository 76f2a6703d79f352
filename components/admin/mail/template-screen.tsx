import Link from 'next/link';
import type { ReactNode } from 'react';
import { Badge } from '@/components/admin/badge';
import { TaskButton } from '@/components/admin/form/tasks';
import { versionOf } from '@/components/admin/form/version';
import { load } from '@/components/admin/load';
import { PageHeader } from '@/components/admin/page-header';
import { editPath } from '@/components/admin/sections';
import { currentView } from '@/components/admin/view';
import { buttonClass } from '@/components/ui/button-class';
import { Notice } from '@/components/ui/notice';
import { interfaceLanguages } from '@/lib/platform/i18n/catalogues';
import { staffEmailOf } from '@/lib/platform/operations/access';
import { type Shelf, shelves } from './shelves';
import { TemplateEditor } from './template-editor';

interface TemplateScreenProps {
  shelf: Shelf;
  code: string;
  language?: string;
}

export async function TemplateScreen({ shelf, ...key }: TemplateScreenProps): Promise<ReactNode> {
  const { get, update, reset, preview, test } = shelves[shelf];
  const template = await load(get, key);
  const { t, may, actor, store, language: ownLanguage } = await currentView();
  const { code, language, isReworded, isMalls } = template;
  const offered = store && shelf === 'mail-templates' ? [store.language, ...store.furtherLanguages] : [];
  // Staff get their mail in the admin's languages, and shoppers in the store's.
  const isForStaff = offered.length === 0 || code.startsWith('staff-');
  const languages = [...new Set([...(isForStaff ? interfaceLanguages() : offered), language])];
  const names = new Intl.DisplayNames(ownLanguage, { type: 'language' });
  return (
    <>
      <PageHeader
        title={template.name}
        description={template.purpose}
        back={{ href: `/admin/${shelf}`, label: t(`admin.${shelf}.title`) }}
        badge={isReworded && <Badge tone="success">{t('admin.mail-templates.reworded')}</Badge>}
      >
        {languages.length > 1 && (
          <nav aria-label={t('admin.mail-templates.language')} className="flex flex-wrap gap-1">
            {languages.map((other) => (
              <Link
                key={other}
                href={`${editPath(shelf, code)}?language=${other}`}
                aria-current={other === language && 'page'}
                className={buttonClass({ size: 'small', tone: other === language ? 'secondary' : 'quiet' })}
              >
                {names.of(other)}
              </Link>
            ))}
          </nav>
        )}
        {isReworded && (
          <TaskButton
            operation={reset}
            input={{ code, language }}
            label="admin.mail-templates.reset"
            question={{ title: t('admin.mail-templates.resetTitle'), body: t('admin.mail-templates.resetBody') }}
            done="admin.mail-templates.resetDone"
          />
        )}
      </PageHeader>
      {isMalls ? (
        <Notice>{t('admin.mail-templates.isMalls')}</Notice>
      ) : (
        <TemplateEditor
          key={versionOf([language, template.subject, template.body])}
          address={{ shelf, code, language }}
          template={template}
          may={{ save: may(update), preview: may(preview), test: may(test) }}
          ownEmail={staffEmailOf(actor) ?? ''}
        />
      )}
    </>
  );
}
