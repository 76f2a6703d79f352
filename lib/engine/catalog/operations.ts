export { deleteProduct } from './listings';
export { listManufacturers } from './manufacturers';
export { getCategory, getCategoryTree, listCategories } from './read-categories';
export { createCategory, deleteCategory, updateCategory } from './save-category';
export { createProduct, updateProduct } from './save-product';
export { addListings, getBaseCurrencies, listSharedProducts } from './shared-products';
export { getStaffProduct, listStaffProducts } from './staff-products';
export { uploadImage } from './upload-image';
