'use client';

import { type ReactNode, useActionState, useState } from 'react';
import { useTranslations } from 'use-intl';
import { Card } from '@/components/admin/card';
import { saveLook } from '@/components/admin/content/content-actions';
import { FormFrame } from '@/components/admin/form/form-frame';
import type { ThemeChoice } from '@/components/storefront/themes/about-themes';
import { SelectField } from '@/components/ui/fields';
import type { Theme } from '@/lib/engine/tenancy/theme';
import { idleForm } from '@/lib/web/form-state';
import { ColoursCard } from './colours-card';
import { LogoCard } from './logo-card';
import { LookPreview } from './look-preview';
import { ThemeCard } from './theme-card';

interface LookEditorProps {
  saved: Theme;
  themes: ThemeChoice[];
  fonts: Theme['bodyFont'][];
  corners: Theme['corners'][];
  previewPath: string;
  isLocked: boolean;
}

export function LookEditor({ saved, themes, fonts, corners, previewPath, isLocked }: LookEditorProps): ReactNode {
  const t = useTranslations('admin');
  const [draft, setDraft] = useState(saved);
  const [state, send] = useActionState(() => saveLook(draft), idleForm);
  const onChange = (change: Partial<Theme>): void => setDraft((before) => ({ ...before, ...change }));
  const styles = [
    ['headingFont', fonts],
    ['bodyFont', fonts],
    ['corners', corners],
  ] as const;
  return (
    <div className="grid items-start gap-4 lg:grid-cols-[21rem_minmax(0,1fr)]">
      <div className="min-w-0">
        <FormFrame
          state={state}
          send={send}
          showsErrorOf={(field) => field !== 'logo' && field !== 'icon'}
          submitLabel={t('form.save')}
          isLocked={isLocked}
        >
          <ThemeCard themes={themes} draft={draft} onChange={onChange} />
          <ColoursCard draft={draft} suggested={themes.find(({ name }) => name === draft.layout)} onChange={onChange} />
          <Card title={t('look.style')}>
            <div className="grid grid-cols-2 gap-4">
              {styles.map(([token, options]) => (
                <SelectField
                  key={token}
                  label={t(`look.${token}`)}
                  choices={options.map((value) => ({ value, label: t(`look.choices.${value}`) }))}
                  value={draft[token]}
                  onChange={({ target }) => onChange({ [token]: target.value })}
                />
              ))}
            </div>
          </Card>
          <LogoCard draft={draft} onChange={onChange} />
        </FormFrame>
      </div>
      <div className="min-w-0 lg:sticky lg:top-4">
        <LookPreview path={previewPath} draft={draft} />
      </div>
    </div>
  );
}
