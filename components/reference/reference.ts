import { cache } from 'react';
import { mallUrl } from '@/lib/engine/tenancy/hostnames';
import type { Translator } from '@/lib/platform/i18n/messages';
import { REFERENCE_PATH } from '@/lib/web/api/addresses';
import { apiDocument } from '@/lib/web/api/openapi/document';
import type { ApiDocument } from '@/lib/web/api/openapi/types';
import { currentStore } from '@/lib/web/call';
import { visitorWording } from '@/lib/web/mall-wording';
import { orNotFound } from '@/lib/web/pages';

/** What each page of the reference is drawn from. */
export interface Reference {
  document: ApiDocument;
  t: Translator;
  /** For examples. At the mall's hostname, the store's is a gap to fill in. */
  origins: { store: string; mall: string };
}

export const currentReference = cache(async (): Promise<Reference> => {
  const [store, { t }] = await Promise.all([orNotFound(currentStore()), visitorWording()]);
  const mall = mallUrl();
  return {
    document: await apiDocument(),
    t,
    origins: { store: store?.url ?? mall.replace('://', '://{store}.'), mall },
  };
});

export const topicPath = (tag: string): string => `${REFERENCE_PATH}/topics/${encodeURIComponent(tag)}`;
export const operationPath = (id: string): string => `${REFERENCE_PATH}/operations/${encodeURIComponent(id)}`;
