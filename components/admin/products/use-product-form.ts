import { unstable_rethrow } from 'next/navigation';
import { type Dispatch, type SetStateAction, useActionState, useState } from 'react';
import { useLocale, useTranslations } from 'use-intl';
import { storedText } from '@/components/admin/form/described-field';
import type { FieldDescription } from '@/components/admin/form/description';
import type { StaffProduct } from '@/lib/engine/catalog/product-views';
import { idleForm } from '@/lib/web/form-state';
import type { EditState, Opened } from './conflict';
import { optionErrors } from './option-errors';
import { addProduct, saveProduct } from './product-actions';
import { appendChanges, byVariantKey, markUntouched, type ProductDraft, removedVariants } from './product-changes';
import { draftOf } from './variant-draft';

interface ProductForm {
  draft: ProductDraft;
  setDraft: Dispatch<SetStateAction<ProductDraft>>;
  /** How many saved variants a save would delete. */
  removals: number;
  state: EditState;
  save(data: FormData): void;
}

export function useProductForm(
  product: StaffProduct | undefined,
  openedAs: Opened | undefined,
  currency: string,
  customFields: FieldDescription[],
): ProductForm {
  const t = useTranslations();
  const language = useLocale();
  const [opened] = useState<ProductDraft>(() => ({
    ...draftOf(product, currency, language),
    description: product?.description ?? '',
    pictures: product?.images.map((image, at) => ({ ...image, place: `saved-${at}` })) ?? [],
  }));
  const [draft, setDraft] = useState(opened);

  const [state, save] = useActionState(async (_previous: EditState, data: FormData): Promise<EditState> => {
    const errors = optionErrors(draft.options, t);
    if (Object.keys(errors).length > 0) return { ...idleForm, status: 'failed', errors };
    const sent = appendChanges(data, opened, draft);
    if (product)
      markUntouched(
        data,
        product,
        customFields.map((field) => [field.name, storedText(field, language)]),
      );
    try {
      const answer = await (openedAs ? saveProduct(openedAs, data) : addProduct(data));
      return { ...answer, errors: byVariantKey(answer.errors, sent) };
    } catch (error) {
      unstable_rethrow(error);
      // The error page would throw away all that was typed.
      return { ...idleForm, status: 'failed', message: t('admin.form.offline') };
    }
  }, idleForm);

  return { draft, setDraft, removals: removedVariants(opened, draft).length, state, save };
}
