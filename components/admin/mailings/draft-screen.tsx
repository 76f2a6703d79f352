import { redirect } from 'next/navigation';
import type { ReactNode } from 'react';
import { loadPicked } from '@/components/admin/form/product-picker/load-picked';
import { load, requireAdmission } from '@/components/admin/load';
import { PageHeader } from '@/components/admin/page-header';
import { currentView } from '@/components/admin/view';
import type { Choice } from '@/components/ui/fields';
import { getMailing, listMailingAudiences, type MailingView } from '@/lib/engine/marketing/mailings/read-mailings';
import { createMailing, updateMailing } from '@/lib/engine/marketing/mailings/save-mailing';
import { audiences } from '@/lib/engine/marketing/mailings/schema';
import { nameOfLanguage } from '@/lib/platform/i18n/language-names';
import { found } from '@/lib/platform/operations/problem';
import type { AudienceChoices } from './audience-fields';
import { saveDraft } from './mailing-actions';
import { MailingEditor } from './mailing-editor';
import { mailingPath } from './mailing-parts';

const toChoice = ({ id, name }: { id: string; name: string }): Choice => ({ value: id, label: name });

async function choicesFor({ audience, target }: Partial<MailingView>): Promise<AudienceChoices> {
  const [view, { groups, segments }, [product]] = await Promise.all([
    currentView(),
    load(listMailingAudiences, {}),
    loadPicked(audience === 'watchers' && target ? [target] : []),
  ]);
  const { language, furtherLanguages, usesCustomerTags } = found(view.store);
  return {
    audiences: audiences.filter((kind) => kind !== 'segment' || usesCustomerTags || kind === audience),
    group: groups.map(toChoice),
    segment: segments.map(toChoice),
    languages: [language, ...furtherLanguages].map((value) => ({ value, label: nameOfLanguage(value, view.language) })),
    product,
  };
}

/** Another screen can name the audience in the address. */
export async function NewDraftScreen({ audience, target }: { audience?: string; target?: string }): Promise<ReactNode> {
  await requireAdmission(createMailing);
  const { t } = await currentView();
  const draft = { audience: audiences.find((known) => known === audience), target };
  return (
    <div className="mx-auto max-w-3xl">
      <PageHeader
        title={t('admin.mailings.write')}
        back={{ href: '/admin/mailings', label: t('admin.mailings.title') }}
      />
      <MailingEditor draft={draft} choices={await choicesFor(draft)} action={saveDraft.bind(null, null)} />
    </div>
  );
}

export async function EditDraftScreen({ id }: { id: string }): Promise<ReactNode> {
  await requireAdmission(updateMailing);
  const [{ t }, draft] = await Promise.all([currentView(), load(getMailing, { id })]);
  if (draft.status !== 'draft') redirect(mailingPath(id));
  return (
    <div className="mx-auto max-w-3xl">
      <PageHeader title={t('admin.mailings.editTitle')} back={{ href: mailingPath(id), label: draft.subject }} />
      <MailingEditor
        key={draft.revision}
        draft={draft}
        choices={await choicesFor(draft)}
        action={saveDraft.bind(null, { id, revision: draft.revision })}
      />
    </div>
  );
}
