export { dropAwaitedFiles, fetchAwaitedFiles, retryAwaitedFiles } from './awaited-files';
export { readFileText } from './read-text';
export { addProductFile, deleteProductFile, replaceProductFile, updateProductFile } from './save-files';
export { listShopFiles } from './shop-files';
export { fetchProductFile, listProductFiles } from './staff-files';
