import { updateSeoTemplates } from '@/lib/engine/content/seo/templates';
import { runOperation } from '@/lib/platform/operations/run';
import { staffAt } from './callers';
import type { OpenStore } from './open-store';

export async function setSeoTemplates({ store }: OpenStore): Promise<void> {
  await runOperation(updateSeoTemplates, staffAt(store), { productTitle: '$name · $manufacturer · $store' });
}
