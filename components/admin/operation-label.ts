import type { MessageKey, Translator } from '@/lib/platform/i18n/messages';
import type { Panel } from '@/lib/platform/operations/access';

/** One that has no message, as that of an extension which has been taken out, goes by its name. */
export function operationLabel(name: string, t: Translator): string {
  const key = `admin.operations.${name}` as MessageKey;
  return t.has(key) ? t(key) : name;
}

export const panelLabel = (panel: Panel, t: Translator): string => t(`admin.roles.panels.${panel}` as MessageKey);
