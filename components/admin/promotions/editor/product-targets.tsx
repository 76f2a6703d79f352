'use client';

import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { useTranslations } from 'use-intl';
import { PickedLabel } from '@/components/admin/form/product-picker/picked-label';
import { IconButton } from '@/components/admin/icon-button';
import { SelectField } from '@/components/ui/fields';
import type { OptionValue, Target } from './rule-lists';

const labelOf = ({ option, value }: OptionValue): string => `${option}: ${value}`;

/** The stored one stays a choice even if the product has lost it, or the reader may not read products. */
function optionValuesOf({ options = [], only }: Target): OptionValue[] {
  const offered = options.flatMap(({ name, values }) => values.map((value) => ({ option: name, value })));
  return !only || offered.some((one) => labelOf(one) === labelOf(only)) ? offered : [...offered, only];
}

/** A rule's products, each of which can be narrowed to one option. */
export function ProductTargets({
  targets,
  onChange,
}: {
  targets: Target[];
  onChange(next: Target[]): void;
}): ReactNode {
  const t = useTranslations('admin');
  return (
    <ul className="space-y-1.5 empty:hidden">
      {[...targets.entries()].map(([at, target]) => {
        const { name, only, isLapsed } = target;
        const values = optionValuesOf(target);
        const narrow = (label: string): void =>
          onChange(
            targets.with(at, { ...target, only: values.find((one) => labelOf(one) === label), isLapsed: false }),
          );
        return (
          <li
            key={at}
            className="flex flex-wrap items-center gap-x-2 gap-y-1.5 rounded-control border border-line bg-page py-1.5 ps-2 pe-1"
          >
            <PickedLabel picked={{ ...target, sku: null }} />
            {values.length > 0 && (
              <SelectField
                label={t('promotions.rules.variantsOf', { name })}
                hideLabel
                value={only ? labelOf(only) : ''}
                error={isLapsed ? t('promotions.rules.lapsed') : undefined}
                choices={[
                  { value: '', label: t('specials.allVariants') },
                  ...values.map(labelOf).map((label) => ({ value: label, label })),
                ]}
                onChange={(event) => narrow(event.target.value)}
                className="max-sm:order-last max-sm:w-full max-sm:pe-1 sm:w-52"
              />
            )}
            <IconButton
              label={t('controls.remove', { name })}
              icon={X}
              onClick={() => onChange(targets.toSpliced(at, 1))}
            />
          </li>
        );
      })}
    </ul>
  );
}
