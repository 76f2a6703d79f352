import { createContext } from 'react';
import type { Choice } from '@/components/ui/fields';
import type { TagType } from '@/lib/engine/segments/grammar';
import type { TagView } from '@/lib/engine/segments/tags/read-tags';
import type { DraftNode } from './draft';

/** What a store's conditions can be made of. Plain data, since it travels to the browser. */
export interface Vocabulary {
  tags: TagView[];
  /** For the types whose values are few enough for a list. */
  choices: Partial<Record<TagType, Choice[]>>;
  currency: string;
}

export const BuilderTerms = createContext<Vocabulary & { errors: Map<DraftNode, string>; isFull: boolean }>({
  ...{ tags: [], choices: {}, currency: '' },
  ...{ errors: new Map(), isFull: false },
});
