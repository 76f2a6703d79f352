'use client';

import { type ReactNode, use } from 'react';
import { useTranslations } from 'use-intl';
import { Chips } from '@/components/admin/form/places/chips';
import { ProductPicker } from '@/components/admin/form/product-picker/product-picker';
import { type Choice, SelectField, TextField } from '@/components/ui/fields';
import { operands } from '@/lib/engine/segments/grammar';
import { BuilderTerms } from './builder-terms';
import { type DraftCondition, isPicked } from './draft';
import { yearsLabel } from './operator-words';

export interface ConditionProps {
  condition: DraftCondition;
  onChange(condition: DraftCondition): void;
}

/** What a condition compares with. */
export function OperandFields({ condition, onChange }: ConditionProps): ReactNode {
  const t = useTranslations();
  const { currency } = use(BuilderTerms);
  const { type, operator } = condition;
  const word = (text: string): ReactNode => <span className="shrink-0 text-muted">{text}</span>;
  const box = (
    part: 'typed' | 'typedTo',
    label: string,
    input: Partial<Parameters<typeof TextField>[0]>,
  ): ReactNode => (
    <TextField
      hideLabel
      autoComplete="off"
      className="flex-1"
      {...{ ...input, label }}
      value={condition[part]}
      onChange={({ target }) => onChange({ ...condition, [part]: target.value })}
    />
  );

  if (operands[operator] === 'none') return null;
  if (isPicked(condition)) return <Picker {...{ condition, onChange }} />;
  const [value, whole] = [t('admin.segments.value'), { inputMode: 'numeric' } as const];
  const fields = {
    days: (
      <>
        {box('typed', t('admin.segments.numberOfDays'), whole)}
        {word(t('admin.segments.days'))}
      </>
    ),
    years: (
      <>
        {box('typed', t('admin.segments.from'), whole)}
        {word(t('admin.segments.and'))}
        {box('typedTo', t('admin.segments.to'), whole)}
        {word(t(yearsLabel(condition)))}
      </>
    ),
    several: box('typed', value, { placeholder: '1, 2, 3' }),
    one: (
      <>
        {box('typed', value, type === 'date' ? { type } : { inputMode: type === 'amount' ? 'decimal' : undefined })}
        {type === 'amount' && word(currency)}
      </>
    ),
    none: null,
  }[operands[operator]];
  return <div className="flex items-center gap-2">{fields}</div>;
}

function Picker({ condition, onChange }: ConditionProps): ReactNode {
  const t = useTranslations('admin.segments');
  const { choices } = use(BuilderTerms);
  const { type, picked } = condition;
  const taken = picked.map(({ value }) => value);
  const left = choices[type]?.filter(({ value }) => !taken.includes(value)) ?? [];
  const add = (more: Choice[]): void => onChange({ ...condition, picked: [...picked, ...more] });
  return (
    <div className="min-w-0 space-y-2">
      {type === 'products' ? (
        <ProductPicker
          label={t('value')}
          hideLabel
          except={taken}
          onPick={({ value, name }) => add([{ value, label: name }])}
        />
      ) : (
        <SelectField
          label={t('value')}
          hideLabel
          choices={[{ value: '', label: t('addValue') }, ...left]}
          value=""
          onChange={({ target }) => add(left.filter(({ value }) => value === target.value))}
        />
      )}
      <Chips
        choices={picked.map((one) => choices[type]?.find(({ value }) => value === one.value) ?? one)}
        onRemove={(gone) => onChange({ ...condition, picked: picked.filter(({ value }) => value !== gone.value) })}
      />
    </div>
  );
}
