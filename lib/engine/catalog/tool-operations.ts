export { categoriseProducts } from './bulk/categorise';
export { publishProducts } from './bulk/publish';
export { previewRepricing, repriceProducts } from './bulk/reprice';
export { orderCategories } from './order-categories';
export {
  createAttribute,
  deleteAttribute,
  getAttribute,
  listAttributes,
  orderAttributes,
  updateAttribute,
} from './specifications/attributes';
export { getSpecifications, updateSpecifications } from './specifications/product-values';
export { compareProducts, getProductSpecifications } from './specifications/shoppers';
