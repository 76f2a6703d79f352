import { createSynonyms } from '@/lib/engine/search/text/synonyms';
import { runOperation } from '@/lib/platform/operations/run';
import { staffAt } from './callers';
import type { OpenStore } from './open-store';

const synonymsByStore: Record<string, string[][]> = {
  oakum: [
    ['skillet', 'frying pan'],
    ['pillow', 'cushion'],
    ['pitcher', 'jug'],
    ['Dutch oven', 'casserole', 'cocotte'],
  ],
  sprigwell: [
    ['Swiss cheese plant', 'monstera'],
    ['snake plant', 'sansevieria'],
    ['planter', 'flowerpot'],
    ['mister', 'sprayer', 'spray bottle'],
  ],
  tonvarde: [
    ['turntable', 'record player'],
    ['earbuds', 'earphones', 'in-ears'],
    ['speaker', 'loudspeaker'],
    ['synthesizer', 'synthesiser', 'keyboard'],
  ],
};

export async function addSynonyms({ demo, store }: OpenStore): Promise<void> {
  for (const words of synonymsByStore[demo.slug] ?? []) await runOperation(createSynonyms, staffAt(store), { words });
}
