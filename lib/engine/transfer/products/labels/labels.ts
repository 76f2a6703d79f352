import type { ImportRun } from '@/lib/engine/transfer/import-run';
import { Attributes, attributesOf } from './attributes';
import { type CategoryTree, categoriesOf } from './categories';
import { type Manufacturers, manufacturersOf } from './manufacturers';
import { type Tags, tagsOf } from './tags';

/** What products share, and a file names by name. */
export type Labels = {
  categories: CategoryTree;
  manufacturers: Manufacturers;
  tags: Tags;
  attributes: Attributes;
};

export async function openLabels(run: ImportRun, hasSpecifications: boolean): Promise<Labels> {
  return {
    categories: await categoriesOf(run),
    manufacturers: await manufacturersOf(run),
    tags: await tagsOf(run),
    attributes: hasSpecifications ? await attributesOf(run) : new Attributes(run.context.language, []),
  };
}
