import Link from 'next/link';
import type { ReactNode } from 'react';
import { Card } from '@/components/admin/card';
import { InlineForm } from '@/components/admin/form/described-form';
import { versionOf } from '@/components/admin/form/version';
import { linkClass } from '@/components/admin/links';
import { load } from '@/components/admin/load';
import { editPath } from '@/components/admin/sections';
import { valueInWords } from '@/components/admin/segments/in-words';
import { currentView } from '@/components/admin/view';
import { listCustomerSegments } from '@/lib/engine/segments/members';
import { getCustomerTagValues, setCustomerTagValues } from '@/lib/engine/segments/tags/customer-values';
import { createCustomerTag } from '@/lib/engine/segments/tags/define-tags';
import { saveCustomerTags } from './value-actions';
import { valueField } from './value-fields';

export async function CustomerTagsCard({ customerId: id }: { customerId: string }): Promise<ReactNode> {
  const view = await currentView();
  const { t, may, store } = view;
  if (!store?.usesCustomerTags || !may(getCustomerTagValues)) return null;
  const [{ tags }, segments] = await Promise.all([
    load(getCustomerTagValues, { id }),
    load(listCustomerSegments, { id }),
  ]);
  const editable = tags.filter(({ isEditable }) => isEditable);
  const derived = tags.filter(({ isEditable }) => !isEditable);
  const define = may(createCustomerTag) && (
    <Link href="/admin/customer-tags/new" prefetch={false} className={`${linkClass} shrink-0`}>
      {t('admin.customer-tags.add')}
    </Link>
  );

  return (
    <Card title={t('admin.customer-tags.title')} description={t('admin.customer-tags.ofCustomer')} action={define}>
      <dl className="grid gap-x-6 sm:grid-cols-[auto_minmax(0,1fr)] sm:gap-y-2 max-sm:[&_dd]:mb-2">
        <dt className="text-muted">{t('admin.segments.title')}</dt>
        <dd className="wrap-anywhere flex flex-wrap gap-x-4">
          {segments.items.map((segment) => (
            <Link key={segment.id} href={editPath('segments', segment.id)} prefetch={false} className={linkClass}>
              {segment.name}
            </Link>
          ))}
          {segments.total === 0 && '—'}
        </dd>
        {derived.map(({ code, name, type, value, names }) => (
          <div key={code} className="contents">
            <dt className="text-muted">{name}</dt>
            <dd className="wrap-anywhere">{(value !== null && valueInWords(view, type, value, names)) || '—'}</dd>
          </div>
        ))}
      </dl>
      {editable.length > 0 && (
        <div className="mt-4 border-line border-t pt-4">
          <InlineForm
            key={versionOf(editable)}
            fields={editable.map((tag) => valueField(view, tag, `values.${tag.code}`, tag.value))}
            action={saveCustomerTags.bind(null, id, editable)}
            submitLabel={t('admin.customer-tags.saveValues')}
            isLocked={!may(setCustomerTagValues)}
          />
        </div>
      )}
    </Card>
  );
}
