'use client';

import { type ReactNode, useActionState, useState } from 'react';
import { useTranslations } from 'use-intl';
import { FormFrame } from '@/components/admin/form/form-frame';
import { LeaveGuard } from '@/components/admin/form/leave-guard';
import type { FreshlyPicked, Picked } from '@/components/admin/form/product-picker/picked';
import { PickedLabel } from '@/components/admin/form/product-picker/picked-label';
import { ProductPicker } from '@/components/admin/form/product-picker/product-picker';
import { RowButtons } from '@/components/admin/form/row-buttons';
import { TextField } from '@/components/ui/fields';
import { bundleLimits } from '@/lib/engine/catalog/bundles/limits';
import { idleForm } from '@/lib/web/form-state';
import { type NamedBundle, saveParts } from './bundle-actions';

export interface DraftPart extends Picked {
  quantity: string;
  stock: number | null;
}

interface PartsEditorProps {
  bundle: NamedBundle;
  saved: DraftPart[];
  isLocked: boolean;
}

export function PartsEditor({ bundle, saved, isLocked }: PartsEditorProps): ReactNode {
  const t = useTranslations('admin');
  const [state, send] = useActionState(saveParts.bind(null, bundle), idleForm);
  const [parts, setParts] = useState(saved);
  const [refusal, setRefusal] = useState<string>();

  function add({ value, name, image, published, sku, variant }: FreshlyPicked): void {
    setRefusal(variant?.isBundle ? t('bundle.isBundleItself', { name }) : undefined);
    if (variant?.isBundle) return;
    setParts([...parts, { value, name, image, published, sku, quantity: '1', stock: variant?.stock ?? null }]);
  }

  /** Errors come back by position, and the list may have been rearranged since. */
  function errorOf({ value }: DraftPart): string | undefined {
    const at = state.values[`position.${value}`];
    return state.errors[`parts.${at}.quantity`] ?? state.errors[`parts.${at}.variantId`];
  }

  return (
    <FormFrame
      isInline
      state={state}
      send={send}
      showsErrorOf={(field) => field.startsWith('parts.')}
      submitLabel={t('bundle.save')}
      isLocked={isLocked}
    >
      {parts.length === 0 && <p className="text-muted">{t(saved.length > 0 ? 'bundle.emptied' : 'bundle.empty')}</p>}
      <ol className="space-y-1.5 empty:hidden">
        {parts.map((part, at) => (
          <li
            key={part.value}
            className="flex flex-wrap items-center gap-x-3 gap-y-2 rounded-control border border-line py-1.5 ps-2 pe-1"
          >
            <input type="hidden" name="part" value={part.value} />
            <input type="hidden" name={`position.${part.value}`} value={at} />
            <div className="flex min-w-0 grow basis-56">
              <PickedLabel picked={part} />
            </div>
            <div className="flex items-center gap-1 max-sm:w-full">
              <span className="me-2 grow text-muted text-xs">
                {part.stock === null ? t('variants.notTracked') : t('bundle.inStock', { count: part.stock })}
              </span>
              <span aria-hidden className="mx-1 text-xs">
                {t('bundle.quantity')}
              </span>
              <TextField
                hideLabel
                label={t('bundle.quantityOf', { name: part.name })}
                name={`parts.${at}.quantity`}
                value={part.quantity}
                error={errorOf(part)}
                inputMode="numeric"
                autoComplete="off"
                onChange={({ target }) => setParts(parts.with(at, { ...part, quantity: target.value }))}
                className="w-16 [&>p]:sr-only"
              />
              <RowButtons name={part.name} rows={parts} at={at} onChange={setParts} />
            </div>
            {errorOf(part) && (
              <p aria-hidden className="w-full text-danger">
                {errorOf(part)}
              </p>
            )}
          </li>
        ))}
      </ol>
      {!isLocked && parts.length < bundleLimits.parts && (
        <ProductPicker
          label={t('bundle.add')}
          picks="variant"
          except={[bundle.variantId, ...parts.map(({ value }) => value)]}
          error={refusal}
          onPick={add}
        />
      )}
      {JSON.stringify(parts) !== JSON.stringify(saved) && <LeaveGuard />}
    </FormFrame>
  );
}
