import type { ReactNode } from 'react';
import { Badge } from '@/components/admin/badge';
import type { MessageKey, Translator } from '@/lib/platform/i18n/messages';

/** Why a sign-in was refused. Nothing, for any other record. */
export function RefusalBadge({ refusal, t }: { refusal: string | null; t: Translator }): ReactNode {
  if (!refusal) return null;
  const reason = `admin.audit.refusals.${refusal}` as MessageKey;
  return <Badge tone="danger">{t(t.has(reason) ? reason : 'admin.audit.refusals.failed')}</Badge>;
}
