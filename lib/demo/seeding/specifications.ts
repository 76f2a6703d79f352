import {
  audioSpecifications,
  cookwareSpecifications,
  type DemoSpecifications,
  plantSpecifications,
} from '@/lib/demo/ranges/specifications';
import { createAttribute } from '@/lib/engine/catalog/specifications/attributes';
import { updateSpecifications } from '@/lib/engine/catalog/specifications/product-values';
import { runOperation } from '@/lib/platform/operations/run';
import { slugFrom } from '@/lib/platform/text/slugs';
import { staffAt } from './callers';
import type { OpenStore } from './open-store';

const byStore: Record<string, DemoSpecifications> = {
  oakum: cookwareSpecifications,
  sprigwell: plantSpecifications,
  tonvarde: audioSpecifications,
};

/** One store after another, so that a shared catalogue's attributes always come in the same order. */
export async function addSpecifications(stores: OpenStore[]): Promise<void> {
  for (const { store } of stores) {
    const byProduct = new Map<string, DemoSpecifications[number]['values']>();
    for (const { values, ...attribute } of byStore[store.slug] ?? []) {
      const { code } = await runOperation(createAttribute, staffAt(store), attribute);
      for (const [name, value] of Object.entries(values))
        byProduct.set(name, { ...byProduct.get(name), [code]: value });
    }
    await Promise.all(
      [...byProduct].map(([name, values]) =>
        runOperation(updateSpecifications, staffAt(store), { product: slugFrom(name), values }),
      ),
    );
  }
}
