'use client';

import { ArrowUp, Trash2 } from 'lucide-react';
import Link from 'next/link';
import type { ReactNode } from 'react';
import { useTranslations } from 'use-intl';
import type { RateTerms, Zone } from '@/components/admin/form/description';
import { FieldGroup } from '@/components/admin/form/field-group';
import { IconButton } from '@/components/admin/icon-button';
import { linkClass } from '@/components/admin/links';
import { useIsHydrated } from '@/components/admin/use-is-hydrated';
import { Button } from '@/components/ui/button';
import type { Choice, FieldProps } from '@/components/ui/fields';
import { SelectField } from '@/components/ui/fields';
import { Notice } from '@/components/ui/notice';
import { RateRows } from './rate-table-field';
import { useRows } from './use-rows';

interface ZonesFieldProps extends FieldProps {
  name: string;
  areas: Choice[];
  zones: Zone[];
  terms: RateTerms;
  errors: Record<string, string>;
}

export function ZonesField({ name, areas, zones, terms, errors, ...group }: ZonesFieldProps): ReactNode {
  const t = useTranslations('admin.controls');
  const isHydrated = useIsHydrated();
  const { rows, add, remove, moveUp } = useRows(name, zones);
  return (
    <FieldGroup {...group}>
      {areas.length === 0 && (
        <Notice>
          {t('noAreas')}{' '}
          <Link href="/admin/delivery-areas/new" className={linkClass}>
            {t('addArea')}
          </Link>
        </Notice>
      )}
      {rows.map((row, at) => (
        <fieldset
          key={row.path}
          aria-label={t('zone', { number: at + 1 })}
          className="min-w-0 space-y-3 rounded-control border border-line bg-surface/50 p-3"
        >
          <input type="hidden" name={name} value={row.path} />
          <div className="flex items-start gap-1">
            <SelectField
              name={`${row.path}.area`}
              label={t('zoneArea', { number: at + 1 })}
              choices={[{ value: '', label: t('chooseArea') }, ...areas]}
              defaultValue={row.stored?.area ?? ''}
              error={errors[`${row.path}.area`]}
              className="me-auto max-w-102 grow"
            />
            <IconButton
              label={t('moveZoneUp')}
              icon={ArrowUp}
              disabled={!isHydrated || at === 0}
              onClick={() => moveUp(row)}
              className="mt-7.5"
            />
            <IconButton
              label={t('removeZone')}
              icon={Trash2}
              disabled={!isHydrated || rows.length === 1}
              onClick={() => remove(row)}
              className="mt-7.5"
            />
          </div>
          <RateRows name={`${row.path}.table`} table={row.stored?.table ?? ''} terms={terms} errors={errors} />
        </fieldset>
      ))}
      <Button tone="secondary" size="small" disabled={!isHydrated} onClick={add}>
        {t('addZone')}
      </Button>
    </FieldGroup>
  );
}
