import { CornerDownRight, FolderTree } from 'lucide-react';
import { customCards, rulesOf } from '@/components/admin/custom-fields/described';
import type { FormDescription, InputOf } from '@/components/admin/form/description';
import type { ListDescription } from '@/components/admin/list/description';
import { OrderLink } from '@/components/admin/list/order-link';
import { load } from '@/components/admin/load';
import { editPath } from '@/components/admin/sections';
import { CategoryFilters } from '@/components/admin/tags/category-filters';
import { Thumbnail } from '@/components/admin/thumbnail';
import type { CategoryView } from '@/lib/engine/catalog/category-tree';
import { orderCategories } from '@/lib/engine/catalog/order-categories';
import { getCategory, getCategoryTree, listCategories } from '@/lib/engine/catalog/read-categories';
import { createCategory, deleteCategory, updateCategory } from '@/lib/engine/catalog/save-category';
import { asStaff } from '@/lib/web/call';
import { categoryChoice } from './choices';

export const categoryList: ListDescription<CategoryView & { productCount: number }> = {
  name: 'categories',
  icon: FolderTree,
  operation: listCategories,
  keyOf: ({ slug }) => slug,
  nameOf: ({ name }) => name,
  opens: getCategory,
  href: ({ slug }) => editPath('categories', slug),
  actions: () => <OrderLink href="/admin/categories/order" operation={orderCategories} />,
  links: [
    { label: 'admin.categories.add', href: '/admin/categories/new', isOffered: ({ may }) => may(createCategory) },
  ],
  columns: [
    {
      label: 'admin.fields.name',
      cell: ({ name, image, ancestors: { length: depth } }) => (
        <span
          className="wrap-anywhere flex items-center gap-3"
          style={{ paddingInlineStart: `${Math.max(0, depth - 1) * 1.75}rem` }}
        >
          {depth > 0 && <CornerDownRight aria-hidden className="size-4 shrink-0 text-edge rtl:-scale-x-100" />}
          <Thumbnail image={image} />
          {name}
        </span>
      ),
    },
    { label: 'admin.categories.parent', secondary: true, cell: ({ ancestors }) => ancestors.at(-1)?.name },
    { label: 'admin.categories.position', numeric: true, secondary: true, cell: ({ position }) => position },
    { label: 'admin.products.title', numeric: true, cell: ({ productCount }) => productCount },
  ],
  bulkActions: [
    {
      label: 'admin.form.delete',
      question: { title: 'admin.categories.deleteMany', body: 'admin.categories.deleteWarning' },
      done: 'admin.categories.deleted',
      operation: deleteCategory,
      input: (category) => ({ category }),
    },
  ],
};

export const categoryForm: FormDescription<CategoryView, InputOf<typeof createCategory>> = {
  name: 'categories',
  create: {
    operation: createCategory,
    title: 'admin.categories.add',
    submit: 'admin.form.save',
    done: 'admin.categories.added',
    next: () => '/admin/categories',
  },
  edit: {
    load: (category) => asStaff(getCategory, { category }),
    identify: (category) => ({ category }),
    operations: [updateCategory],
    keyField: 'slug',
    nameOf: ({ name }) => name,
    remove: { operation: deleteCategory, warning: 'admin.categories.deleteWarning' },
    related: (category) => <CategoryFilters category={category} />,
    storefrontPath: ({ slug }) => `/categories/${encodeURIComponent(slug)}`,
  },
  async cards(view, category) {
    const { t } = view;
    const rules = rulesOf(view, 'category');
    const isOutside = (other: CategoryView): boolean =>
      ![other, ...other.ancestors].some(({ slug }) => slug === category?.slug);
    const parents = (await load(getCategoryTree, {})).items.filter(isOutside).map(categoryChoice);
    const choices = [{ value: '', label: t('admin.categories.noParent') }, ...parents];
    return [
      {
        title: 'admin.form.details',
        fields: [
          { name: 'name', label: 'admin.fields.name', value: category?.name, rule: rules.name, half: true },
          {
            name: 'slug',
            label: 'admin.fields.slug',
            hint: category ? 'admin.fields.slugChange' : 'admin.fields.slugHint',
            value: category?.slug,
            blank: 'omit',
            half: true,
          },
          {
            name: 'description',
            kind: 'multiline',
            label: 'admin.fields.description',
            value: category?.description,
            rule: rules.description,
          },
          { name: 'image', kind: 'picture', label: 'admin.categories.picture', value: category?.image, blank: 'null' },
        ],
      },
      ...(await customCards('category', category?.customFields)),
      {
        title: 'admin.categories.place',
        fields: [
          {
            name: 'parent',
            kind: 'select',
            choices,
            label: 'admin.categories.parent',
            value: category?.parent,
            blank: 'null',
            half: true,
          },
          {
            name: 'position',
            kind: 'wholeNumber',
            label: 'admin.categories.position',
            hint: 'admin.categories.positionHint',
            value: category?.position,
            blank: 'omit',
            half: true,
          },
        ],
      },
    ];
  },
};
