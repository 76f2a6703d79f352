'use client';

import { X } from 'lucide-react';
import { type ReactNode, use, useState } from 'react';
import { useTranslations } from 'use-intl';
import { FieldGroup } from '@/components/admin/form/field-group';
import { MarkEdited } from '@/components/admin/form/form-frame';
import { RowButtons } from '@/components/admin/form/row-buttons';
import { IconButton } from '@/components/admin/icon-button';
import type { Picked } from './picked';
import { PickedLabel } from './picked-label';
import { ProductPicker, type ProductPickerProps } from './product-picker';

interface PickedFieldProps extends Omit<ProductPickerProps, 'onPick' | 'autoFocus'> {
  name: string;
}

const rowClass = 'flex items-center gap-1 rounded-control border border-line py-1.5 ps-2 pe-1';

/** Posts one slug or variant id, or empty text. */
export function ProductField({ name, chosen, ...picker }: PickedFieldProps & { chosen?: Picked | null }): ReactNode {
  const t = useTranslations('admin.productPicker');
  const markEdited = use(MarkEdited);
  const [picked, setPicked] = useState(chosen);
  const [wasCleared, setWasCleared] = useState(false);
  function clear(): void {
    markEdited();
    setPicked(null);
    setWasCleared(true);
  }
  return (
    <>
      <input type="hidden" name={name} value={picked?.value ?? ''} />
      {picked ? (
        <FieldGroup {...picker}>
          <div className={rowClass}>
            <PickedLabel picked={picked} />
            <IconButton label={t('remove', { name: picked.name })} icon={X} onClick={clear} />
          </div>
        </FieldGroup>
      ) : (
        <ProductPicker {...picker} autoFocus={wasCleared} onPick={setPicked} />
      )}
    </>
  );
}

/** Posts `name` once for each product or variant, in their order. */
export function ProductListField({
  name,
  chosen,
  most = Infinity,
  picks,
  except = [],
  ...group
}: PickedFieldProps & { chosen: Picked[]; most?: number }): ReactNode {
  const t = useTranslations('admin.productPicker');
  const markEdited = use(MarkEdited);
  const [list, setList] = useState(chosen);
  function change(next: Picked[]): void {
    markEdited();
    setList(next);
  }
  return (
    <FieldGroup {...group}>
      <ol className="space-y-1.5 empty:hidden">
        {list.map((picked, at) => (
          <li key={picked.value} className={rowClass}>
            <input type="hidden" name={name} value={picked.value} />
            <PickedLabel picked={picked} />
            <RowButtons name={picked.name} rows={list} at={at} onChange={change} />
          </li>
        ))}
      </ol>
      {list.length < most && (
        <ProductPicker
          label={t('add')}
          hideLabel
          picks={picks}
          except={[...except, ...list.map(({ value }) => value)]}
          onPick={(picked) => setList([...list, picked])}
        />
      )}
    </FieldGroup>
  );
}
