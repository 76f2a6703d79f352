import Link from 'next/link';
import type { ReactNode } from 'react';
import { DescribedForm } from '@/components/admin/form/described-form';
import { type CardDescription, fieldsOf } from '@/components/admin/form/description';
import { loadPicked } from '@/components/admin/form/product-picker/load-picked';
import { runTask } from '@/components/admin/form/task-action';
import { versionOf } from '@/components/admin/form/version';
import { linkClass } from '@/components/admin/links';
import { load } from '@/components/admin/load';
import { currentView } from '@/components/admin/view';
import { Notice } from '@/components/ui/notice';
import { MOST_MEMBERS } from '@/lib/engine/catalog/relations/schema';
import { getRelations, MOST_RELATED, updateRelations } from '@/lib/engine/marketing/relations/edit-relations';

export async function RelatedForm({ slug }: { slug: string }): Promise<ReactNode> {
  const [{ t, may }, relations] = await Promise.all([currentView(), load(getRelations, { product: slug })]);
  const { soldOnlyWith } = relations;
  const kinds = (['accessories', 'upSells', 'crossSells', 'dependents', 'members'] as const).filter(
    (kind) => kind !== 'dependents' || soldOnlyWith.length === 0,
  );
  const picked = await loadPicked([...new Set(kinds.flatMap((kind) => relations[kind]))]);
  const cards = kinds.map(
    (kind): CardDescription => ({
      title: `admin.related.${kind}.title`,
      description: `admin.related.${kind}.intro`,
      fields: [
        {
          name: kind,
          kind: 'products',
          label: `admin.related.${kind}.add`,
          chosen: relations[kind].flatMap((related) => picked.find(({ value }) => value === related) ?? []),
          except: [slug],
          most: kind === 'members' ? MOST_MEMBERS : MOST_RELATED,
        },
      ],
    }),
  );
  const task = {
    operation: updateRelations.name,
    input: { product: slug },
    fields: fieldsOf(cards),
    done: 'admin.form.saved',
  } as const;
  return (
    <div className="max-w-3xl space-y-4">
      <p className="text-muted">{t('admin.related.intro')}</p>
      {soldOnlyWith.length > 0 && (
        <Notice>
          {t('admin.related.soldOnlyWith')}
          <ul className="mt-1 flex flex-wrap gap-x-4 gap-y-1">
            {soldOnlyWith.map((main) => (
              <li key={main.slug}>
                <Link
                  href={`/admin/products/${encodeURIComponent(main.slug)}/related`}
                  prefetch={false}
                  className={linkClass}
                >
                  {main.name}
                </Link>
              </li>
            ))}
          </ul>
        </Notice>
      )}
      <DescribedForm
        key={versionOf(relations)}
        cards={cards}
        action={runTask.bind(null, task)}
        submitLabel={t('admin.form.save')}
        isLocked={!may(updateRelations)}
      />
    </div>
  );
}
