export { addCurrency, getCurrency, listCurrencies, removeCurrency, updateCurrency } from './currencies';
export { getProductListPrices, listListPrices } from './read-breaks';
export { getPriceList, listPriceListGroups, listPriceLists } from './read-price-lists';
export { getSpecial, listSpecials } from './read-specials';
export { deleteListQuantity, setListPrices } from './save-breaks';
export { createPriceList, deletePriceList, updatePriceList } from './save-price-list';
export { createSpecial, deleteSpecial, updateSpecial } from './save-special';
