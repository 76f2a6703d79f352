import type { ReactNode } from 'react';
import { buttonClass } from '@/components/ui/button-class';
import { TextField } from '@/components/ui/fields';
import { visitorWording } from '@/lib/web/mall-wording';

/** `children` are further fields. */
export async function SearchForm({ q, children }: { q?: string; children?: ReactNode }): Promise<ReactNode> {
  const { t } = await visitorWording();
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
