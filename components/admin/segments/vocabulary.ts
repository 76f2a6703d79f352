import { load, loadAll } from '@/components/admin/load';
import { categoryChoice } from '@/components/admin/panels/choices';
import type { View } from '@/components/admin/view';
import type { Choice } from '@/components/ui/fields';
import { listManufacturers } from '@/lib/engine/catalog/manufacturers';
import { getCategoryTree } from '@/lib/engine/catalog/read-categories';
import { listShopManufacturers } from '@/lib/engine/catalog/shop-manufacturers';
import { genders } from '@/lib/engine/segments/grammar';
import { listCustomerTags } from '@/lib/engine/segments/tags/read-tags';
import { countryChoices } from '@/lib/platform/i18n/countries';
import { found } from '@/lib/platform/operations/problem';
import type { Vocabulary } from './builder-terms';

export const genderChoices = ({ t }: View): Choice[] =>
  genders.map((value) => ({ value, label: t(`customerTags.genders.${value}`) }));

export async function loadVocabulary(view: View): Promise<Vocabulary> {
  const [tags, tree, makers] = await Promise.all([
    loadAll(listCustomerTags),
    load(getCategoryTree, {}),
    loadAll<{ slug: string; name: string }>(view.may(listManufacturers) ? listManufacturers : listShopManufacturers),
  ]);
  return {
    tags: tags.toSorted((a, b) => Number(b.isBuiltIn) - Number(a.isBuiltIn)),
    currency: found(view.store).currency,
    choices: {
      categories: tree.items.map(categoryChoice),
      manufacturers: makers.map(({ slug, name }) => ({ value: slug, label: name })),
      country: countryChoices(view.language),
      gender: genderChoices(view),
    },
  };
}
