export { getCategoryTagGroups, setCategoryTagGroups } from './category-groups';
export { getProductTags, setProductTags, tagProducts } from './product-tags';
export { createTagGroup, deleteTagGroup, getTagGroup, listTagGroups, updateTagGroup } from './tag-groups';
export { createTag, deleteTag, getTag, listTags, updateTag } from './tags';
