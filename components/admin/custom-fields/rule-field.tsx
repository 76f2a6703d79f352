'use client';

import { clsx } from 'clsx';
import type { ReactNode } from 'react';
import { useTranslations } from 'use-intl';
import { Checkbox } from '@/components/ui/checkboxes';
import { type FieldProps, TextField } from '@/components/ui/fields';
import type { Bounds } from '@/lib/engine/fields/rules';

interface RuleFieldProps extends FieldProps {
  name: string;
  bounds: Bounds;
  inForce: Omit<Bounds, 'isSettled'>;
  errors: Record<string, string>;
}

/** One standard field's rule. A length that is left blank is the engine's own, which the placeholder shows. */
export function RuleField({ name, label, className, bounds, inForce, errors }: RuleFieldProps): ReactNode {
  const t = useTranslations('admin');
  return (
    <fieldset
      aria-label={label}
      className={clsx('grid min-w-0 grid-cols-2 gap-x-4 gap-y-2 sm:grid-cols-[1fr_10rem_10rem]', className)}
    >
      <div className="col-span-2 space-y-1.5 sm:col-span-1">
        <p className="font-medium">{label}</p>
        {bounds.isSettled ? (
          <p className="text-muted">{t(bounds.isRequired ? 'field-rules.always' : 'field-rules.byCountry')}</p>
        ) : (
          <Checkbox
            name={`${name}.isRequired`}
            label={t('custom-fields.required')}
            defaultChecked={inForce.isRequired}
            className="[&_label]:font-normal"
          />
        )}
      </div>
      {(['minLength', 'maxLength'] as const).map((limit) => (
        <TextField
          key={limit}
          name={`${name}.${limit}`}
          label={t(`custom-fields.limits.${limit}`)}
          placeholder={String(bounds[limit])}
          defaultValue={inForce[limit] === bounds[limit] ? '' : inForce[limit]}
          error={errors[`${name}.${limit}`]}
          inputMode="numeric"
          autoComplete="off"
          className="[&_label]:font-normal [&_label]:text-muted [&_label]:text-xs"
        />
      ))}
    </fieldset>
  );
}
