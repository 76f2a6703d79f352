export { getProduct, listProducts } from './shop-products';
