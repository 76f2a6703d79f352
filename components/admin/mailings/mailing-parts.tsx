import type { ReactNode } from 'react';
import { Badge } from '@/components/admin/badge';
import type { View } from '@/components/admin/view';
import type { MailingView } from '@/lib/engine/marketing/mailings/read-mailings';
import { nameOfLanguage } from '@/lib/platform/i18n/language-names';

const tones = { draft: 'neutral', sending: 'warning', paused: 'danger', sent: 'success', stopped: 'neutral' } as const;

export const mailingPath = (id: string): string => `/admin/mailings/${id}`;

export function statusBadge({ status, isPaused }: MailingView, { t }: View): ReactNode {
  const shown = isPaused ? 'paused' : status;
  return <Badge tone={tones[shown]}>{t(`admin.mailings.statuses.${shown}`)}</Badge>;
}

export function audienceName({ audience, targetName, language }: MailingView, view: View): string {
  const { t } = view;
  const name = t(`admin.mailings.audienceNames.${audience}`, { name: targetName ?? t('admin.mailings.deletedTarget') });
  return language
    ? t('admin.mailings.inLanguage', { audience: name, language: nameOfLanguage(language, view.language) })
    : name;
}
