/**
 * What merchants call each column in English, German, Spanish and French, the surest names first. Fields choose in
 * this order, so a lone “List price” is the price, and “Item” is the SKU only beside a better name.
 */
export const productNames = {
  name: `name, title, bezeichnung, titel, produktname, artikelname, produktbezeichnung, artikelbezeichnung, nombre,
    título, denominación, nom, titre, désignation, libellé, intitulé, product, produkt, producto, produit, item,
    artikel, artículo, article`,
  sku: `sku, ugs, artikelnummer, artikelnr, artnr, item number, item no, article number, article no, art no,
    product number, produktnummer, stock code, code, código, cód, reference, referencia, ref, bestellnummer, order code,
    número de artículo, numéro d'article, part number, part no, id, item, artikel, artículo, article`,
  price: `price, preis, precio, prix, regular price, selling price, unit price, retail price, verkaufspreis, vk,
    vk preis, einzelpreis, stückpreis, bruttopreis, nettopreis, precio venta, precio unitario, pvp, prix vente,
    prix unitaire, tarif, sale price, sales price, list price, listenpreis, precio lista, rrp, msrp, uvp`,
  listPrice: `list price, compare at price, compare at, was price, old price, rrp, msrp, listenpreis, uvp,
    streichpreis, precio lista, precio anterior, pvpr, prix barré, prix conseillé, prix catalogue`,
  special: `sale price, special price, offer price, angebotspreis, sonderpreis, aktionspreis, precio oferta,
    precio rebajado, prix promo, prix soldé, tarif promo`,
  stock: `stock, stock quantity, stock qty, stock level, inventory, on hand, quantity on hand, qty on hand, quantity,
    qty, bestand, lagerbestand, menge, anzahl, existencias, inventario, cantidad, unidades, quantité, quantité stock, qté`,
  description: `description, long description, beschreibung, produktbeschreibung, artikelbeschreibung, langtext,
    descripción, descriptif, details, short description, kurzbeschreibung, descripción corta, description courte`,
  manufacturer:
    'manufacturer, brand, brand name, make, hersteller, marke, fabricante, marca, fabricant, marque, vendor',
  category: `category, categories, category name, category path, kategorie, kategorien, warengruppe, categoría,
    categorías, catégorie, department, collection, familia, famille, rayon, product type`,
  subcategory: 'subcategory, unterkategorie, untergruppe, subcategoría, subfamilia, sous-catégorie, sous-famille',
  tags: 'tags, schlagwörter, schlagworte, etiquetas, étiquettes',
  barcode: 'barcode, ean, ean13, ean code, gtin, upc, isbn, strichcode, código barras, code barres, code barre',
  model: 'model, model number, mpn, modell, herstellernummer, modelo, modèle',
  weight: 'weight, shipping weight, gewicht, peso, poids',
  image: `image, images, image url, image urls, image link, picture, picture url, photo, bild, bilder, bild url,
    imagen, imágenes, url imagen, foto, url image`,
  slug: 'slug, handle, url key, url name',
  published: `published, active, visible, enabled, online, veröffentlicht, aktiv, sichtbar, publicado, activo, publié,
    actif, en ligne, status, estado, statut`,
  hidden: 'draft, hidden, disabled, inactive, entwurf, versteckt, inaktiv, borrador, oculto, brouillon, masqué',
};

export type ProductField = keyof typeof productNames;

/** Columns of a list of customers or orders, or of Shopify's inventory export. */
export const foreignNames = `email, email address, correo, correo electrónico, courriel, order number, order no, order id,
  order date, bestelldatum, customer, kunde, cliente, client, coo`;
export const parentNames = 'parent, parent id, parent sku, übergeordnetes produkt, superior';

export const liveWords = `active, published, publish, visible, enabled, online, live, aktiv, veröffentlicht, sichtbar,
  activo, publicado, actif, publié, en ligne`;
export const draftWords = `draft, inactive, unpublished, hidden, disabled, offline, archived, private, discontinued,
  entwurf, inaktiv, versteckt, archiviert, borrador, inactivo, oculto, archivado, brouillon, inactif, masqué, archivé,
  hors ligne`;

export const inStockWords = 'in stock, available, auf lager, vorrätig, lieferbar, en stock, disponible';
export const soldOutWords = 'out of stock, sold out, ausverkauft, nicht vorrätig, agotado, sin stock, épuisé';

/** Columns that are not read, and change what a price means. */
export const currencyNames = 'currency, currency code, price currency, währung, moneda, divisa, devise';
export const priceUnitNames = 'price unit, price per, per, preiseinheit, pe';
