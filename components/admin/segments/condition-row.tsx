'use client';

import { X } from 'lucide-react';
import { type ReactNode, use } from 'react';
import { useTranslations } from 'use-intl';
import { IconButton } from '@/components/admin/icon-button';
import { SelectField } from '@/components/ui/fields';
import { operands, operatorsOf } from '@/lib/engine/segments/grammar';
import { BuilderTerms } from './builder-terms';
import { blankCondition } from './draft';
import { type ConditionProps, OperandFields } from './operand-fields';
import { operatorLabel } from './operator-words';

interface ConditionRowProps extends ConditionProps {
  /** Such as `2.1`. */
  place: string;
  onRemove?(): void;
}

export function ConditionRow({ condition, place, onChange, onRemove }: ConditionRowProps): ReactNode {
  const t = useTranslations();
  const { tags, errors } = use(BuilderTerms);
  const { key, tag, type, operator, lost } = condition;
  const error = errors.get(condition);
  const tagChoices = tags.map(({ code, name, isOn }) => ({
    value: code,
    label: isOn ? name : t('admin.segments.tagOff', { name }),
  }));

  function chooseTag(code: string): void {
    const chosen = tags.find((one) => one.code === code);
    onChange(tag && chosen?.type === type ? { ...condition, tag: code } : blankCondition(code, chosen?.type, key));
  }

  function chooseOperator(name: string): void {
    const next = operatorsOf[type].find((one) => one === name) ?? operator;
    const kept = operands[next] === operands[operator] ? condition : blankCondition(tag, type, key);
    onChange({ ...kept, operator: next });
  }

  return (
    <fieldset
      aria-label={t('admin.segments.condition', { place })}
      aria-invalid={error ? true : undefined}
      tabIndex={error ? -1 : undefined}
      className="min-w-0 outline-none"
    >
      <div className="@container flex items-start gap-1">
        <div className="grid min-w-0 grow items-start gap-2 @xl:grid-cols-[minmax(0,5fr)_minmax(0,5fr)_minmax(0,6fr)]">
          <SelectField
            label={t('admin.segments.tag')}
            hideLabel
            choices={tag ? tagChoices : [{ value: '', label: t('admin.segments.chooseTag') }, ...tagChoices]}
            value={tag}
            onChange={({ target }) => chooseTag(target.value)}
          />
          {tag && (
            <>
              <SelectField
                label={t('admin.segments.comparison')}
                hideLabel
                choices={operatorsOf[type].map((value) => ({
                  value,
                  label: t(operatorLabel({ tag, operator: value })),
                }))}
                value={operator}
                onChange={({ target }) => chooseOperator(target.value)}
              />
              <OperandFields {...{ condition, onChange }} />
            </>
          )}
        </div>
        <IconButton
          label={t('admin.segments.removeCondition', { place })}
          icon={X}
          disabled={!onRemove}
          onClick={onRemove}
          className="mt-1"
        />
      </div>
      {error && <p className="mt-1.5 text-danger">{error}</p>}
      {tags.some(({ code, isOn }) => code === tag && !isOn) && (
        <p className="mt-1.5 text-amber-900 text-xs">{t('admin.segments.tagOffNote')}</p>
      )}
      {lost > 0 && <p className="mt-1.5 text-amber-900 text-xs">{t('admin.segments.lostNote', { count: lost })}</p>}
    </fieldset>
  );
}
