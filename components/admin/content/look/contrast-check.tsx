'use client';

import { CircleCheck, CircleX } from 'lucide-react';
import type { ReactNode } from 'react';
import { useTranslations } from 'use-intl';
import { Button } from '@/components/ui/button';
import { Notice } from '@/components/ui/notice';
import { contrastsOf, readablePalette } from '@/lib/engine/tenancy/contrast';
import { colourTokens } from '@/lib/engine/tenancy/palette';
import type { LookCardProps } from './theme-card';

export function ContrastCheck({ draft, onChange }: LookCardProps): ReactNode {
  const t = useTranslations();
  const contrasts = contrastsOf(draft);
  const failing = contrasts.find(({ passes }) => !passes);
  const readable = readablePalette(draft);
  return (
    <section aria-label={t('admin.look.contrast')} className="mt-4 border-line border-t pt-4">
      <h3 className="font-medium">{t('admin.look.contrast')}</h3>
      {failing ? (
        <Notice tone="danger" className="mt-2">
          {t('validation.contrast', { pair: failing.pair, ratio: failing.ratio, needs: failing.needs })}
          <ul className="my-2.5 space-y-1 text-ink">
            {colourTokens
              .filter((token) => readable[token] !== draft[token])
              .map((token) => (
                <li key={token} className="flex items-center gap-2">
                  <span
                    className="size-4 shrink-0 rounded-sm border border-edge"
                    style={{ background: readable[token] }}
                  />
                  {t('admin.look.becomes', { colour: t(`admin.look.${token}`), code: readable[token] })}
                </li>
              ))}
          </ul>
          <Button tone="secondary" size="small" onClick={() => onChange(readable)}>
            {t('admin.look.fix')}
          </Button>
        </Notice>
      ) : (
        <p className="text-muted text-xs">{t('admin.look.readable')}</p>
      )}
      <ul className="mt-3 space-y-1.5 text-xs">
        {contrasts.map(({ pair, ink, ground, ratio, passes }) => {
          const Mark = passes ? CircleCheck : CircleX;
          return (
            <li key={pair} className="flex items-center gap-2">
              <span
                aria-hidden
                className="w-8 shrink-0 rounded-sm border border-line py-0.5 text-center font-medium"
                style={{ color: ink, background: ground }}
              >
                Aa
              </span>
              <span className="grow">{t(`admin.look.pairs.${pair}`)}</span>
              <span className="tabular-nums">{t('admin.look.ratio', { ratio })}</span>
              <Mark
                role="img"
                aria-label={t(passes ? 'admin.look.passes' : 'admin.look.fails')}
                className={`size-4 shrink-0 ${passes ? 'text-success' : 'text-danger'}`}
              />
            </li>
          );
        })}
      </ul>
    </section>
  );
}
