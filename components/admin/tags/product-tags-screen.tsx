import type { ReactNode } from 'react';
import { Card } from '@/components/admin/card';
import { TaskForm } from '@/components/admin/form/tasks';
import { load } from '@/components/admin/load';
import { ProductFrame } from '@/components/admin/products/product-frame';
import { currentView } from '@/components/admin/view';
import type { ProductWithReach } from '@/lib/engine/catalog/sibling-listings';
import { getProductTags, setProductTags } from '@/lib/engine/catalog/tags/product-tags';
import { newTagsField, picksField, slugsOf, tagChoices } from './tag-fields';

export async function ProductTagsScreen({ product }: { product: ProductWithReach }): Promise<ReactNode> {
  const view = await currentView();
  const { t, language } = view;
  const [{ tags }, choices] = await Promise.all([load(getProductTags, { product: product.slug }), tagChoices(view)]);
  const stores = new Intl.ListFormat(language).format(product.alsoListedIn.map(({ name }) => name));
  const reach = stores ? ` ${t('admin.tags.productShared', { stores })}` : '';
  return (
    <ProductFrame product={product} tab="tags">
      <Card title={t('admin.tags.title')} description={t('admin.tags.ofProductHint') + reach}>
        <TaskForm
          operation={setProductTags}
          input={{ product: product.slug, tags: [] }}
          fields={[
            ...picksField({ name: 'tags', label: 'admin.tags.ofProduct', choices, chosen: slugsOf(tags) }),
            newTagsField,
          ]}
          label="admin.form.save"
          done="admin.form.saved"
        />
      </Card>
    </ProductFrame>
  );
}
