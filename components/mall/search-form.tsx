import type { ReactNode } from 'react';
import { buttonClass } from '@/components/ui/button-class';
import { TextField } from '@/components/ui/fields';
import { DEFAULT_LANGUAGE, translatorFor } from '@/lib/platform/i18n/messages';

/** `children` are further fields. */
export function SearchForm({ q, children }: { q?: string; children?: ReactNode }): ReactNode {
  const t = translatorFor(DEFAULT_LANGUAGE);
  return (
    <search className="mt-8">
      <form action="/search">
        <div className="flex max-w-xl gap-2">
          <TextField
            type="search"
            name="q"
            label={t('mall.search.label')}
            hideLabel
            placeholder={t('mall.search.label')}
            defaultValue={q}
            maxLength={200}
            className="grow [&_input]:h-12"
          />
          <button type="submit" className={buttonClass({ size: 'large' })}>
            {t('mall.search.submit')}
          </button>
        </div>
        {children}
      </form>
    </search>
  );
}
