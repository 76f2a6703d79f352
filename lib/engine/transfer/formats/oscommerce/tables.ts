/**
 * The tables of osCommerce that are read. `columns` has osCommerce 2.2's in their order, and a `-` marks one that is
 * not read. A `+` marks one that 2.3 put in, and `extras` are KonaKart's or an add-on's. The first `key` columns tell
 * rows apart, and a `serial` table numbers its own rows.
 */
export const tables = {
  address_book: {
    serial: true,
    columns: [
      'address_book_id customers_id -entry_gender entry_company entry_firstname entry_lastname entry_street_address',
      'entry_suburb entry_postcode entry_city entry_state entry_country_id entry_zone_id',
    ],
    extras: ['entry_telephone entry_street_address_1'],
  },
  categories: {
    serial: true,
    columns: ['categories_id categories_image parent_id sort_order -date_added -last_modified'],
    extras: ['store_id'],
  },
  categories_description: {
    key: 2,
    columns: ['categories_id language_id categories_name'],
    extras: ['description categories_description'],
  },
  configuration: {
    serial: true,
    columns: [
      'configuration_id -configuration_title configuration_key configuration_value -configuration_description',
      '-configuration_group_id -sort_order -last_modified -date_added -use_function -set_function',
    ],
    extras: ['store_id'],
  },
  countries: {
    serial: true,
    columns: ['countries_id countries_name countries_iso_code_2 -countries_iso_code_3 -address_format_id'],
  },
  currencies: {
    serial: true,
    columns: [
      'currencies_id -title code -symbol_left -symbol_right -decimal_point -thousands_point -decimal_places value',
      '-last_updated',
    ],
    extras: ['store_id'],
  },
  customers: {
    serial: true,
    columns: [
      'customers_id customers_gender customers_firstname customers_lastname customers_dob customers_email_address',
      'customers_default_address_id customers_telephone -customers_fax customers_password customers_newsletter',
    ],
    extras: ['store_id customers_type customers_enabled customers_locale'],
  },
  customers_info: {
    columns: [
      'customers_info_id -customers_info_date_of_last_logon -customers_info_number_of_logons',
      'customers_info_date_account_created -customers_info_date_account_last_modified -global_product_notifications',
      '+-password_reset_key +-password_reset_date',
    ],
  },
  geo_zones: { serial: true, columns: ['geo_zone_id geo_zone_name -geo_zone_description -last_modified -date_added'] },
  languages: { serial: true, columns: ['languages_id name code -image directory -sort_order'] },
  manufacturers: {
    serial: true,
    columns: ['manufacturers_id manufacturers_name manufacturers_image -date_added -last_modified'],
    extras: ['store_id'],
  },
  manufacturers_info: {
    key: 2,
    columns: ['manufacturers_id languages_id manufacturers_url -url_clicked -date_last_click'],
  },
  orders: {
    serial: true,
    columns: [
      'orders_id customers_id customers_name customers_company customers_street_address customers_suburb',
      'customers_city customers_postcode customers_state customers_country customers_telephone',
      'customers_email_address -customers_address_format_id delivery_name delivery_company delivery_street_address',
      'delivery_suburb delivery_city delivery_postcode delivery_state delivery_country -delivery_address_format_id',
      'billing_name billing_company billing_street_address billing_suburb billing_city billing_postcode billing_state',
      'billing_country -billing_address_format_id payment_method -cc_type -cc_owner -cc_number -cc_expires',
      'last_modified date_purchased orders_status -orders_date_finished currency currency_value',
    ],
    extras: ['store_id orders_number tracking_number'],
  },
  orders_products: {
    serial: true,
    columns: [
      'orders_products_id orders_id products_id products_model products_name -products_price final_price products_tax',
      'products_quantity',
    ],
    extras: ['products_sku'],
  },
  orders_products_attributes: {
    serial: true,
    columns: [
      'orders_products_attributes_id -orders_id orders_products_id products_options products_options_values',
      '-options_values_price -price_prefix',
    ],
  },
  orders_status: {
    key: 2,
    columns: ['orders_status_id language_id orders_status_name +-public_flag +-downloads_flag'],
  },
  orders_status_history: {
    serial: true,
    columns: ['orders_status_history_id orders_id orders_status_id date_added customer_notified comments'],
  },
  orders_total: { serial: true, columns: ['orders_total_id orders_id title -text value class sort_order'] },
  products: {
    serial: true,
    columns: [
      'products_id products_quantity products_model products_image products_price products_date_added',
      '-products_last_modified -products_date_available products_weight products_status products_tax_class_id',
      'manufacturers_id -products_ordered +products_gtin',
    ],
    extras: ['store_id products_sku products_type products_invisible products_image2 products_image3 products_image4'],
  },
  products_attributes: {
    serial: true,
    columns: ['products_attributes_id products_id options_id options_values_id options_values_price price_prefix'],
  },
  products_attributes_download: {
    columns: [
      'products_attributes_id products_attributes_filename -products_attributes_maxdays -products_attributes_maxcount',
    ],
  },
  products_description: {
    key: 2,
    serial: true,
    columns: ['products_id language_id products_name products_description -products_url -products_viewed'],
  },
  products_images: { serial: true, columns: ['id products_id image -htmlcontent sort_order'] },
  products_options: {
    key: 2,
    columns: ['products_options_id language_id products_options_name'],
    extras: ['option_type'],
  },
  products_options_values: { key: 2, columns: ['products_options_values_id language_id products_options_values_name'] },
  products_quantity: { key: 2, columns: ['products_id products_options products_quantity products_sku'] },
  products_to_categories: { key: 2, columns: ['products_id categories_id'] },
  reviews: {
    serial: true,
    columns: [
      'reviews_id products_id customers_id customers_name reviews_rating date_added last_modified +reviews_status',
      '-reviews_read',
    ],
    extras: ['store_id state'],
  },
  reviews_description: { key: 2, columns: ['reviews_id languages_id reviews_text'] },
  specials: {
    serial: true,
    columns: [
      'specials_id products_id specials_new_products_price -specials_date_added -specials_last_modified expires_date',
      '-date_status_change status',
    ],
    extras: ['store_id starts_date customers_group_id'],
  },
  tax_class: {
    serial: true,
    columns: ['tax_class_id tax_class_title -tax_class_description -last_modified -date_added'],
    extras: ['store_id'],
  },
  tax_rates: {
    serial: true,
    columns: ['tax_rates_id tax_zone_id tax_class_id tax_priority tax_rate tax_description -last_modified -date_added'],
    extras: ['store_id'],
  },
  zones: { serial: true, columns: ['zone_id zone_country_id zone_code zone_name'] },
  zones_to_geo_zones: {
    serial: true,
    columns: ['association_id zone_country_id zone_id geo_zone_id -last_modified -date_added'],
  },
} as const satisfies Record<string, Layout>;

export interface Layout {
  columns: readonly string[];
  extras?: readonly string[];
  key?: number;
  serial?: true;
}

export type TableName = keyof typeof tables;

type Words<Text> = Text extends `${infer First} ${infer Rest}` ? First | Words<Rest> : Text;
type Read<Word> = Word extends `+${infer Rest}` ? Read<Rest> : Word extends `-${string}` ? never : Word;
type Extras<Table> = Table extends { extras: readonly (infer Line)[] } ? Line : never;

export type ColumnOf<Name extends TableName> = string &
  Read<Words<(typeof tables)[Name]['columns'][number] | Extras<(typeof tables)[Name]>>>;
