import { useTranslations } from 'use-intl';
import type { FieldRule } from '@/lib/platform/operations/store-fields';

type Ruled = { label: string; 'aria-required'?: true } & Omit<FieldRule, 'isRequired'>;

/** A control's label and attributes under a store's rule. The browser enforces no `required`, since an older record may stay blank. */
export function useRuled(): (label: string, rule?: FieldRule) => Ruled {
  const t = useTranslations('admin.form');
  return (label, rule) => {
    if (!rule) return { label };
    const { isRequired, ...lengths } = rule;
    return isRequired ? { ...lengths, label: t('required', { label }), 'aria-required': true } : { ...lengths, label };
  };
}
