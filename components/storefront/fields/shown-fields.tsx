import type { ReactNode } from 'react';
import { currentShop } from '@/components/storefront/shop';
import { getShopFields } from '@/lib/engine/fields/read-fields';
import type { CustomValues } from '@/lib/engine/fields/values';
import { type FieldText, type FieldView, fieldTexts } from '@/lib/engine/fields/views';
import type { FieldOwner } from '@/lib/platform/operations/store-fields';

/** A record's custom fields in words. It needs no cookie, so a cached page may use it. */
export async function shownTexts(
  owner: FieldOwner,
  values: CustomValues = {},
  only: (field: FieldView) => boolean = () => true,
): Promise<FieldText[]> {
  if (Object.keys(values).length === 0) return [];
  const { recall, language } = await currentShop();
  return fieldTexts((await recall(getShopFields, {})).customFields[owner].filter(only), values, language);
}

export function FieldList({ texts, className = '' }: { texts: FieldText[]; className?: string }): ReactNode {
  if (texts.length === 0) return null;
  return (
    <dl className={`flex flex-wrap gap-x-8 gap-y-3 text-sm ${className}`}>
      {texts.map(({ code, label, text }) => (
        <div key={code} className="wrap-anywhere min-w-0">
          <dt className="text-muted">{label}</dt>
          <dd className="whitespace-pre-line">{text}</dd>
        </div>
      ))}
    </dl>
  );
}
