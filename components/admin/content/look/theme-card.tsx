'use client';

import type { ReactNode } from 'react';
import { useTranslations } from 'use-intl';
import { Card } from '@/components/admin/card';
import type { ThemeChoice } from '@/components/storefront/themes/about-themes';
import type { Theme } from '@/lib/engine/tenancy/theme';

export interface LookCardProps {
  draft: Theme;
  onChange(change: Partial<Theme>): void;
}

export function ThemeCard({ themes, draft, onChange }: LookCardProps & { themes: ThemeChoice[] }): ReactNode {
  const t = useTranslations();
  return (
    <Card title={t('admin.look.theme')} description={t('admin.look.themeIntro')}>
      <div role="radiogroup" aria-label={t('admin.look.theme')} className="space-y-2">
        {themes.map(({ name, title, description, style, sketch }) => (
          <label
            key={name}
            className="relative flex items-center gap-3 rounded-control border border-line p-2 hover:border-edge has-checked:border-accent has-checked:ring has-checked:ring-accent"
          >
            <input
              type="radio"
              name="layout"
              checked={draft.layout === name}
              onChange={() => onChange({ layout: name, ...style })}
              className="absolute inset-0 size-full cursor-pointer appearance-none rounded-control"
            />
            <svg
              aria-hidden="true"
              viewBox="0 0 120 84"
              className="w-24 shrink-0 rounded-sm border border-line"
              style={{ background: draft.background }}
            >
              {sketch.map(([colour, x, y, width, height, rx]) => (
                <rect key={[colour, x, y].join()} fill={draft[colour]} {...{ x, y, width, height, rx }} />
              ))}
            </svg>
            <span>
              <span className="block font-medium">{title}</span>
              <span className="block text-muted text-xs">{t(description)}</span>
            </span>
          </label>
        ))}
      </div>
    </Card>
  );
}
