import type { MessageKey, Translator } from '@/lib/platform/i18n/messages';

/** One that has no message, as an integrator's may not, goes by its name. */
export function operationLabel(name: string, t: Translator): string {
  const key = `admin.operations.${name}` as MessageKey;
  return t.has(key) ? t(key) : name;
}
