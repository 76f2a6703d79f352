'use client';

import { ScanSearch } from 'lucide-react';
import { type ReactNode, useActionState, useEffect, useRef } from 'react';
import { useTranslations } from 'use-intl';
import { Card } from '@/components/admin/card';
import { EmptyState } from '@/components/admin/empty-state';
import { FieldGrid } from '@/components/admin/form/described-form';
import { showsError } from '@/components/admin/form/field-errors';
import { FormFrame } from '@/components/admin/form/form-frame';
import { SelectionsProvider } from '@/components/admin/form/selections';
import { useIsHydrated } from '@/components/admin/use-is-hydrated';
import { idleForm } from '@/lib/web/form-state';
import { BasketField } from './basket-field';
import { ShopperField } from './shopper-field';
import { type Trial, tryBasket } from './trial-action';
import type { TrialFields } from './trial-fields';

export function TrialForm({ fields, mayPickCustomer }: { fields: TrialFields; mayPickCustomer: boolean }): ReactNode {
  const t = useTranslations('admin.why-this-price');
  const isHydrated = useIsHydrated();
  const [trial, send, isWaiting] = useActionState<Trial, FormData>((_previous, data) => tryBasket(data), idleForm);
  const outcome = useRef<HTMLDivElement>(null);
  useEffect(() => {
    // On a phone it stands below the form, out of sight.
    if (trial.outcome) outcome.current?.firstElementChild?.scrollIntoView({ block: 'nearest' });
  }, [trial]);

  return (
    <div className="grid grid-cols-1 items-start gap-4 xl:grid-cols-[24rem_minmax(0,1fr)]">
      <Card>
        <fieldset disabled={!isHydrated} className="min-w-0">
          <FormFrame
            isInline
            state={trial}
            send={send}
            showsErrorOf={(path) => /^(lines|email)/.test(path) || fields.main.some((field) => showsError(field, path))}
            submitLabel={t('submit')}
          >
            <SelectionsProvider fields={fields.further}>
              <BasketField errors={trial.errors} />
              {mayPickCustomer ? (
                <ShopperField error={trial.errors.email} />
              ) : (
                <p className="text-muted">{t('guestOnly')}</p>
              )}
              <FieldGrid fields={fields.main} state={trial} />
              <details>
                <summary className="font-medium">{t('further')}</summary>
                <div className="mt-3">
                  <FieldGrid fields={fields.further} state={trial} />
                </div>
              </details>
            </SelectionsProvider>
          </FormFrame>
        </fieldset>
      </Card>
      <div
        ref={outcome}
        aria-busy={isWaiting}
        className="space-y-4 transition-opacity *:scroll-mt-16 aria-busy:opacity-60"
      >
        {trial.outcome ?? (
          <Card>
            <EmptyState icon={ScanSearch} title={t('emptyTitle')} body={t('emptyBody')} />
          </Card>
        )}
      </div>
    </div>
  );
}
