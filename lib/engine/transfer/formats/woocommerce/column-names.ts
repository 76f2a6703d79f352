/**
 * WooCommerce's product headers, in English first and then in its commonest translations, with bars between them.
 * They are in the order of an export. A name that could mean either price is not among them.
 */
export const fixedNames = {
  id: 'ID',
  type: 'Type|Typ|Tipo|Rodzaj|Тип|Tür',
  sku: 'SKU|Artikelnummer|UGS|COD|REF|Артикул|Stok kodu (SKU)|Varenummer',
  barcode: 'GTIN, UPC, EAN, or ISBN|GTIN|EAN',
  name: 'Name|Nom|Nombre|Nome|Naam|Nazwa|Имя|Namn|Navn|İsim',
  published: 'Published|Veröffentlicht|Publié|Publicado|Pubblicato|Gepubliceerd|Opublikowano|Опубликован|Publicerad',
  featured: 'Is featured?|Ist hervorgehoben?|Mis en avant ?|¿Está destacado?|In primo piano?|Uitgelicht?|Em destaque?',
  visibility:
    'Visibility in catalog|Visibility in catalogue|Sichtbarkeit im Katalog|Visibilité dans le catalogue|Visibilidad en el catálogo|Visibilità nel catalogo|Zichtbaarheid in catalogus|Visibilidade no catálogo',
  shortDescription:
    'Short description|Kurzbeschreibung|Description courte|Descripción corta|Breve descrizione|Korte omschrijving|Korte beschrijving|Descrição curta|Krótki opis|Краткое описание',
  description: 'Description|Beschreibung|Descripción|Descrizione|Beschrijving|Descrição|Opis|Описание',
  saleStarts:
    'Date sale price starts|Datum, an dem Angebotspreis beginnt|Date de début de promo|Día en que empieza el precio rebajado|Data di partenza del prezzo in saldo|Startdatum actieprijs|Data de preço promocional começa em',
  saleEnds:
    'Date sale price ends|Datum, an dem Angebotspreis endet|Date de fin de promo|Día en que termina el precio rebajado|Termine data del prezzo di vendita|Einddatum actieprijs|Data de preço promocional termina em',
  taxStatus:
    'Tax status|Steuerstatus|État de la TVA|Estado del impuesto|Stato delle imposte|Btw status|Status do imposto',
  taxClass:
    'Tax class|Steuerklasse|Classe de TVA|Clase de impuesto|Aliquota di imposta|Belastingklasse|Classe de imposto',
  inStock: 'In stock?|Vorrätig?|En stock ?|¿En inventario?|¿Existencias?|Op voorraad?|Em estoque?|В наличии?',
  stock: 'Stock|Bestand|Lager|Lagerbestand|Inventario|Magazzino|Voorraad|Estoque|Stan magazynowy|Запасы',
  reorderLevel:
    'Low stock amount|Geringer Lagerbestand|Montant de stock faible|Cantidad de bajo inventario|Lage voorraad|Quantidade baixa de estoque',
  backorders:
    'Backorders allowed?|Lieferrückstände erlaubt?|Autoriser les commandes de produits en rupture ?|¿Permitir reservas de productos agotados?|Abilita gli ordini arretrati?|Nabestellingen toestaan?|São permitidas encomendas?',
  soldIndividually:
    'Sold individually?|Nur einzeln verkaufen?|Vendre individuellement ?|¿Vendido individualmente?|Venduto singolarmente?|Wordt individueel verkocht?',
  weight: 'Weight|Gewicht|Poids|Peso|Waga|Вес|Vikt',
  length: 'Length|Länge|Longueur|Longitud|Lunghezza|Lengte|Comprimento',
  width: 'Width|Breite|Largeur|Anchura|Ancho|Larghezza|Breedte|Largura',
  height: 'Height|Höhe|Hauteur|Altura|Altezza|Hoogte',
  reviews:
    'Allow customer reviews?|Allow reviews?|Kundenrezensionen erlauben?|Autoriser les avis clients ?|¿Permitir valoraciones de clientes?|Permetti le recensioni clienti?|Klantbeoordelingen toestaan?',
  purchaseNote: 'Purchase note|Hinweis zum Kauf|Note de commande|Nota de compra|Nota di acquisto|Aankoopnotitie',
  special:
    'Sale price|Angebotspreis|Tarif promo|Precio rebajado|Prezzo in offerta|Actieprijs|Preço promocional|Cena promocyjna|Акционная цена|Reapris|Tilbudspris|İndirimli satış fiyatı',
  price:
    'Regular price|Regulärer Preis|Tarif régulier|Precio normal|Prezzo di listino|Reguliere prijs|Preço normal|Базовая цена|Ordinarie pris|Normalpris|Normal fiyat',
  category:
    'Categories|Kategorien|Catégories|Categorías|Categorie|Categorieën|Categorias|Kategorie|Категории|Kategorier',
  tags: 'Tags|Schlagwörter|Étiquettes|Etiquetas|Etichette|Tag|Tagi|Метки',
  shippingClass:
    'Shipping class|Versandklasse|Classe d’expédition|Clase de envío|Classe di spedizione|Verzendklasse|Classe de entrega',
  image: 'Images|Bilder|Imágenes|Immagine|Immagini|Afbeeldingen|Imagens|Obrazki|Изображения',
  downloadLimit: 'Download limit|Limite de téléchargement|Límite de descargas|Limite di download|Downloadlimiet',
  downloadDays:
    'Download expiry days|Ablauftage des Downloads|Jours d’expiration du téléchargement|Días de caducidad de la descarga|Scarica i giorni di scadenza|Dagen vervaltijd download',
  parent: 'Parent|Übergeordnetes Produkt|Superior|Genitore|Hoofd|Ascendente|Nadrzędny|Родительский',
  members:
    'Grouped products|Gruppierte Produkte|Groupes de produits|Productos agrupados|Prodotti raggruppati|Gegroepeerde producten|Grupo de produtos',
  upSells: 'Upsells|Zusatzverkäufe|Produits suggérés|Ventas dirigidas|Up-sell',
  crossSells: 'Cross-sells|Cross-Sells (Querverkäufe)|Ventes croisées|Ventas cruzadas|Cross-sell|Venda cruzada',
  externalUrl: 'External URL|Externe URL|URL externe|URL externa|URL esterna',
  buttonText: 'Button text|Libellé du bouton|Texto del botón|Testo del pulsante|Knop tekst|Texto do botão',
  position: 'Position|Posición|Posizione|Positie|Posição',
};
export type FixedColumn = keyof typeof fixedNames;

/** It follows the fixed columns, and only in newer versions. */
export const brandNames = 'Brands|Brand|Marken|Marques|Marcas|Marchi|Merken|Marki|Бренды';

/** The regular price in some translations and in files that people have edited, unless another column is. */
export const barePriceNames = 'Price|Preis|Prix|Precio|Prezzo|Prijs|Preço|Cena';

/** Each of these has a number somewhere in it. */
export const numberedNames = {
  attributeName:
    'Attribute name|Attribut Name|Nom de l’attribut|Nombre del atributo|Attributo nome|Nome dell’attributo|Naam eigenschap|Nome do atributo',
  attributeValues:
    'Attribute value(s)|Attribute value|Attribut Wert(e)|Valeur(s) de l’attribut|Valor(es) del atributo|Attributo valuta(e)|Valore dell’attributo|Waarde eigenschap|Valores do atributo',
  attributeVisible:
    'Attribute visible|Attribut sichtbar|Attribut visible|Atributo visible|Attributo visibile|Zichtbare eigenschap|Visibilidade do atributo',
  downloadName: 'Download name|Nom du téléchargement|Nombre de la descarga',
  downloadUrl: 'Download URL|URL du téléchargement|URL de la descarga',
};
export type NumberedColumn = keyof typeof numberedNames;

export const englishName = (column: FixedColumn): string => fixedNames[column].split('|')[0] ?? column;
