'use client';

import { type ReactNode, useId } from 'react';
import { useTranslations } from 'use-intl';
import { Chips } from '@/components/admin/form/places/chips';
import { ProductPicker } from '@/components/admin/form/product-picker/product-picker';
import { linkClass } from '@/components/admin/links';
import { NamePicker } from '@/components/admin/promotions/name-picker';
import { ProductTargets } from './product-targets';
import type { RuleList, Target } from './rule-lists';

interface RuleBoxProps {
  list: RuleList;
  stored: RuleList['targets'];
  error?: string;
  onChange(targets: RuleList['targets']): void;
}

/** One rule, such as "Only these categories", with what it names. */
export function RuleBox({
  list: { kind, side, maySearch, ...list },
  stored,
  error,
  onChange,
}: RuleBoxProps): ReactNode {
  const t = useTranslations('admin.promotions.rules');
  const titleId = useId();
  const targets = list.targets ?? [];
  const title = t(`${side}.${kind}`);
  const picker = {
    label: t(`search.${kind}`),
    placeholder: t(`search.${kind}`),
    hideLabel: true,
    autoFocus: stored === null,
    except: targets.filter(({ only }) => !only).map(({ value }) => value),
  };
  const add = (target: Target): void => onChange([...targets, target]);

  return (
    <fieldset
      aria-labelledby={titleId}
      aria-invalid={error ? true : undefined}
      tabIndex={error ? -1 : undefined}
      className="min-w-0 space-y-2.5 rounded-control border border-line bg-surface/60 p-3 outline-none aria-invalid:border-danger"
    >
      <div className="flex items-start justify-between gap-4">
        <h3 id={titleId} className="font-medium">
          {title}
        </h3>
        <button
          type="button"
          onClick={() => onChange(null)}
          className={`${linkClass} -m-2 shrink-0 p-2 disabled:hidden`}
        >
          {t('remove')}
        </button>
      </div>
      {error && <p className="text-danger">{error}</p>}
      {kind === 'products' ? (
        <ProductTargets targets={targets} onChange={onChange} />
      ) : (
        <Chips
          choices={targets.map(({ value, name }) => ({ value, label: name }))}
          onRemove={(gone) => onChange(targets.filter(({ value }) => value !== gone.value))}
        />
      )}
      {!maySearch && <p className="text-muted text-xs">{t('noRight')}</p>}
      {maySearch && kind === 'products' && (
        <ProductPicker
          {...picker}
          onPick={({ value, name, image, published, product }) =>
            add({ value, name, image, published, options: product.options })
          }
        />
      )}
      {maySearch && kind !== 'products' && (
        <NamePicker
          {...picker}
          kind={kind}
          onPick={({ value, name }) => add({ value, name: kind === 'customers' ? value : name, published: true })}
        />
      )}
      {targets.length === 0 && stored?.length === 0 && <p className="text-danger">{t('emptied')}</p>}
    </fieldset>
  );
}
