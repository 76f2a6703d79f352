import { FileText } from 'lucide-react';
import type { ReactNode } from 'react';
import { Badge } from '@/components/admin/badge';
import type { FieldDescription, InputOf } from '@/components/admin/form/description';
import { TaskButton } from '@/components/admin/form/tasks';
import { linkClass } from '@/components/admin/links';
import { TaskDialog } from '@/components/admin/orders/dialog/task-dialog';
import { currentView, type View } from '@/components/admin/view';
import { formatFileSize } from '@/lib/engine/catalog/files/file-size';
import { fileLimits } from '@/lib/engine/catalog/files/limits';
import { deleteProductFile, replaceProductFile, updateProductFile } from '@/lib/engine/catalog/files/save-files';
import { fetchProductFile, type StaffFile } from '@/lib/engine/catalog/files/staff-files';
import { ReplaceFile } from './file-uploads';
import { isSharedLocked, type ProductProps, variantChoices } from './product-facts';

type FileProps = ProductProps & { file: StaffFile };
type FileField = FieldDescription<InputOf<typeof updateProductFile>>;

function fieldsOf({ product, file }: FileProps, view: View): FileField[] {
  const choices = [{ value: '', label: view.t('admin.files.everyVariant') }, ...variantChoices(product, view)];
  const limit = { kind: 'wholeNumber', blank: 'null', half: true, hint: 'admin.files.blankLimit' } as const;
  const fields: (FileField | false)[] = [
    { name: 'name', label: 'admin.files.name', hint: 'admin.files.nameHint', value: file.name },
    (product.variants.length > 1 || file.variantId !== null) && {
      name: 'variantId',
      kind: 'select',
      label: 'admin.files.comesWith',
      choices,
      blank: 'null',
      value: file.variantId ?? '',
    },
    { ...limit, name: 'days', label: 'admin.files.days', value: file.days },
    { ...limit, name: 'maxDownloads', label: 'admin.files.maxDownloads', value: file.maxDownloads },
    file.canBeInline && {
      name: 'isInline',
      kind: 'checkbox',
      label: 'admin.files.inline',
      hint: 'admin.files.inlineHint',
      isChecked: file.isInline,
    },
    file.canBeSearched && {
      name: 'isSearchable',
      kind: 'checkbox',
      label: 'admin.files.searchable',
      hint: 'admin.files.searchableHint',
      isChecked: file.isSearchable,
    },
  ];
  return fields.filter((field) => field !== false);
}

function factsOf({ product, file }: FileProps, view: View): string {
  const { t, language } = view;
  const variant = variantChoices(product, view).find(({ value }) => value === file.variantId);
  return [
    formatFileSize(file.bytes, language),
    variant && t('admin.files.onlyWith', { variant: variant.label }),
    t('admin.files.dayLimit', { count: file.days ?? 0 }),
    t('admin.files.downloadLimit', { count: file.maxDownloads ?? 0 }),
  ]
    .filter(Boolean)
    .join(' · ');
}

export async function FileRow({ product, file }: FileProps): Promise<ReactNode> {
  const view = await currentView();
  const { t, may } = view;
  const { name, textNotice } = file;
  const input = { product: product.slug, fileId: file.id };
  const path = `/admin/products/${encodeURIComponent(product.slug)}/files/${file.id}/content`;
  return (
    <li className="flex flex-wrap items-center gap-2 border-line border-t px-4 py-3 sm:px-5">
      <div className="flex min-w-0 grow basis-72 gap-3">
        <span className="grid size-9 shrink-0 place-items-center rounded-control bg-ink/5 text-muted">
          <FileText aria-hidden className="size-4" />
        </span>
        <div className="wrap-anywhere">
          <p className="flex flex-wrap items-center gap-x-2 font-medium">
            {may(fetchProductFile) ? (
              <a href={`/api/browser${path}`} download className={linkClass}>
                <bdi>{name}</bdi>
              </a>
            ) : (
              <bdi>{name}</bdi>
            )}
            {file.isInline && <Badge>{t('admin.files.isInline')}</Badge>}
            {file.isSearchable && <Badge>{t('admin.files.isSearchable')}</Badge>}
          </p>
          <p className="text-muted text-xs">{factsOf({ product, file }, view)}</p>
          {textNotice && (
            <p
              role="status"
              className={textNotice === 'reading' ? 'mt-1 text-muted text-xs' : 'mt-1 text-amber-900 text-xs'}
            >
              {t(`admin.files.notices.${textNotice}`, {
                characters: fileLimits.characters,
                megabytes: fileLimits.readablePdfMegabytes,
              })}
            </p>
          )}
        </div>
      </div>
      {!isSharedLocked(product, view) && (
        <>
          <TaskDialog
            operation={updateProductFile}
            input={input}
            fields={fieldsOf({ product, file }, view)}
            label={t('admin.files.edit')}
            title={name}
            intro={t('admin.files.editIntro')}
            submit={t('admin.files.save')}
            done="admin.form.saved"
          />
          {may(replaceProductFile) && <ReplaceFile path={path} name={name} />}
          <TaskButton
            operation={deleteProductFile}
            input={input}
            label="admin.files.delete"
            question={{ title: t('admin.files.deleteTitle', { name }), body: t('admin.files.deleteWarning') }}
            done="admin.form.deleted"
          />
        </>
      )}
    </li>
  );
}
