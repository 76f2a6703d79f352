'use client';

import { type ReactNode, useActionState, useState } from 'react';
import { useTranslations } from 'use-intl';
import { Card } from '@/components/admin/card';
import { addPage, savePage } from '@/components/admin/content/content-actions';
import { FormFrame } from '@/components/admin/form/form-frame';
import { RichTextField } from '@/components/admin/rich-text/rich-text-field';
import { Checkbox } from '@/components/ui/checkboxes';
import { TextArea, TextField } from '@/components/ui/fields';
import type { StaffPage } from '@/lib/engine/content/pages/read-pages';
import { type FormState, idleForm } from '@/lib/web/form-state';

export function PageEditor({ page, isLocked }: { page?: StaffPage; isLocked: boolean }): ReactNode {
  const t = useTranslations('admin');
  // Undefined until it is edited, so that what the editor cannot show survives a change of title.
  const [body, setBody] = useState<string>();
  const [state, send] = useActionState((_previous: FormState, data: FormData) => {
    const fields = {
      title: String(data.get('title')),
      slug: String(data.get('slug')).trim() || undefined,
      published: data.has('published'),
      body,
    };
    return page ? savePage({ page: page.slug, ...fields }) : addPage(fields);
  }, idleForm);
  const text = { label: t('pages.text'), error: state.errors.body };

  return (
    <FormFrame
      state={state}
      send={send}
      showsErrorOf={(field) => ['title', 'slug', 'body'].includes(field)}
      submitLabel={t('form.save')}
      isLocked={isLocked}
    >
      <Card>
        <div className="grid gap-4 sm:grid-cols-2">
          <TextField
            name="title"
            label={t('pages.pageTitle')}
            autoComplete="off"
            defaultValue={page?.title}
            error={state.errors.title}
          />
          <TextField
            name="slug"
            label={t('fields.slug')}
            hint={t(page ? 'pages.slugChange' : 'pages.slugHint')}
            autoComplete="off"
            defaultValue={page?.slug}
            error={state.errors.slug}
          />
          <div className="min-w-0 sm:col-span-2 [&_.rich-text]:min-h-72">
            {page?.isTerms ? (
              <TextArea
                {...text}
                hint={t('pages.termsHint')}
                rows={16}
                defaultValue={page.body}
                onChange={({ target }) => setBody(target.value)}
              />
            ) : (
              <RichTextField {...text} initialHtml={page?.body ?? ''} isLocked={isLocked} onChange={setBody} />
            )}
          </div>
          <Checkbox
            name="published"
            label={t('pages.published')}
            hint={t('pages.publishedHint')}
            defaultChecked={page?.published}
            className="sm:col-span-2"
          />
        </div>
      </Card>
    </FormFrame>
  );
}
