import Link from 'next/link';
import type { ReactNode } from 'react';
import { Badge } from '@/components/admin/badge';
import { Card } from '@/components/admin/card';
import type { FieldDescription } from '@/components/admin/form/description';
import { TaskButton, TaskForm } from '@/components/admin/form/tasks';
import { load } from '@/components/admin/load';
import { PageHeader } from '@/components/admin/page-header';
import { Tabs } from '@/components/admin/tabs';
import { currentView } from '@/components/admin/view';
import { buttonClass } from '@/components/ui/button-class';
import { listTranslations } from '@/lib/engine/mall/translations/translations';
import { addLanguage, getLanguages, removeLanguage, setOwnLanguage } from '@/lib/engine/tenancy/languages';
import { languageChoices } from '@/lib/platform/i18n/language-codes';
import { nameOfLanguage } from '@/lib/platform/i18n/language-names';
import { urlInLanguage } from '@/lib/platform/i18n/language-paths';
import { lenderOf } from '@/lib/platform/i18n/messages';
import { found } from '@/lib/platform/operations/problem';
import { languageTabs } from './language-tabs';

export async function LanguagesScreen(): Promise<ReactNode> {
  const { language: own, furtherLanguages } = await load(getLanguages, {});
  const { t, may, language: reader } = await currentView();
  const offered = [own, ...furtherLanguages];
  const choices = languageChoices(reader, offered);
  const field: FieldDescription<'language'> = { name: 'language', label: 'admin.languages.language', half: true };
  const adding = { operation: addLanguage, label: 'admin.languages.add', done: 'admin.languages.added' } as const;
  const addable = [
    { value: '', label: t('admin.languages.choose') },
    ...choices.filter(({ value }) => !offered.includes(value)),
  ];
  return (
    <div className="mx-auto max-w-3xl">
      <Tabs tabs={languageTabs} current="languages" />
      <PageHeader title={t('admin.languages.title')} description={t('admin.languages.intro')} />
      <div className="space-y-4">
        <Card flush>
          <ul className="divide-y divide-line">
            {offered.map((code) => (
              <LanguageRow key={code} code={code} own={own} />
            ))}
          </ul>
        </Card>
        {may(addLanguage) && (
          <Card title={t('admin.languages.addTitle')} description={t('admin.languages.addIntro')}>
            <TaskForm {...adding} fields={[{ ...field, kind: 'select', choices: addable }]} />
            <details className="mt-2">
              <summary className="cursor-pointer text-muted">{t('admin.languages.notListed')}</summary>
              <div className="mt-3">
                <TaskForm
                  {...adding}
                  version={offered}
                  fields={[{ ...field, label: 'admin.languages.code', hint: 'admin.languages.codeHint' }]}
                />
              </div>
            </details>
          </Card>
        )}
        <Card title={t('admin.languages.own')} description={t('admin.languages.ownIntro')}>
          <TaskForm
            operation={setOwnLanguage}
            fields={[{ ...field, label: 'admin.languages.own', kind: 'select', choices, value: own }]}
            label="admin.form.save"
            done="admin.form.saved"
          />
        </Card>
      </div>
    </div>
  );
}

async function LanguageRow({ code, own }: { code: string; own: string }): Promise<ReactNode> {
  const { t, may, store, language: reader } = await currentView();
  const name = nameOfLanguage(code, reader);
  const url = urlInLanguage(found(store), code);
  const lender = lenderOf(code, own);
  return (
    <li className="flex flex-wrap items-center gap-x-2 gap-y-3 px-4 py-3 sm:px-5">
      <div className="min-w-0 grow basis-64">
        <p className="flex flex-wrap items-center gap-2 font-medium">
          {name}
          {code === own && <Badge tone="success">{t('admin.languages.own')}</Badge>}
        </p>
        <a href={url} dir="ltr" className="wrap-anywhere text-muted underline-offset-2 hover:underline">
          {url.replace(/^https?:\/\//, '')}
        </a>
        {lender && (
          <p className="mt-1 text-muted text-xs">
            {t('admin.languages.noMessages', { fallback: nameOfLanguage(lender, reader) })}
          </p>
        )}
      </div>
      {code !== own && may(listTranslations) && (
        <Link
          href={`/admin/translations?language=${code}`}
          className={buttonClass({ tone: 'secondary', size: 'small' })}
        >
          {t('admin.languages.translate')}
        </Link>
      )}
      {code !== own && (
        <TaskButton
          operation={removeLanguage}
          input={{ language: code }}
          label="admin.languages.remove"
          question={{ title: t('admin.languages.removeTitle', { name }), body: t('admin.languages.removeBody') }}
          done="admin.languages.removed"
        />
      )}
    </li>
  );
}
