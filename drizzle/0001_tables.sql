CREATE SCHEMA "galleria_fleet";
--> statement-breakpoint
CREATE TABLE "api_keys" (
	"id" uuid PRIMARY KEY DEFAULT gen_random_uuid() NOT NULL,
	"store_id" uuid NOT NULL,
	"name" text NOT NULL,
	"role" text NOT NULL,
	"token_hash" text NOT NULL,
	"ending" text NOT NULL,
	"created_by" text,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL,
	"last_used_at" timestamp with time zone,
	CONSTRAINT "api_keys_token" UNIQUE("token_hash")
);
--> statement-breakpoint
ALTER TABLE "api_keys" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE TABLE "custom_panels" (
	"store_id" uuid DEFAULT nullif(current_setting('galleria.store', true), '')::uuid NOT NULL,
	"id" uuid DEFAULT gen_random_uuid() NOT NULL,
	"name" text NOT NULL,
	"place" text NOT NULL,
	"url" text NOT NULL,
	"roles" text[] NOT NULL,
	CONSTRAINT "custom_panels_store_id_id_pk" PRIMARY KEY("store_id","id")
);
--> statement-breakpoint
ALTER TABLE "custom_panels" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE TABLE "identity_providers" (
	"id" uuid PRIMARY KEY DEFAULT gen_random_uuid() NOT NULL,
	"name" text NOT NULL,
	"audience" text NOT NULL,
	"is_enabled" boolean DEFAULT true NOT NULL,
	"issuer" text NOT NULL,
	"client_id" text NOT NULL,
	"sealed_secret" text NOT NULL,
	"scopes" text NOT NULL,
	"offered_at" text NOT NULL,
	"trusts_emails" boolean NOT NULL,
	"role_claim" text NOT NULL,
	"admits_super_users" boolean NOT NULL,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL
);
--> statement-breakpoint
ALTER TABLE "identity_providers" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE TABLE "identity_provider_stores" (
	"provider_id" uuid NOT NULL,
	"store_id" uuid NOT NULL,
	CONSTRAINT "identity_provider_stores_provider_id_store_id_pk" PRIMARY KEY("provider_id","store_id")
);
--> statement-breakpoint
ALTER TABLE "identity_provider_stores" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE TABLE "role_assignments" (
	"staff_id" uuid NOT NULL,
	"store_id" uuid NOT NULL,
	"role" text NOT NULL,
	CONSTRAINT "role_assignments_staff_id_store_id_role_pk" PRIMARY KEY("staff_id","store_id","role")
);
--> statement-breakpoint
ALTER TABLE "role_assignments" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE TABLE "roles" (
	"code" text PRIMARY KEY NOT NULL,
	"name" text,
	"grants" text[] NOT NULL
);
--> statement-breakpoint
ALTER TABLE "roles" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE TABLE "staff" (
	"id" uuid DEFAULT gen_random_uuid() NOT NULL,
	"email" text NOT NULL,
	"password_hash" text,
	"totp_secret" text,
	"totp_step" integer DEFAULT 0 NOT NULL,
	"language" text,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL,
	"super_user" boolean DEFAULT false NOT NULL,
	CONSTRAINT "staff_id_pk" PRIMARY KEY("id"),
	CONSTRAINT "staff_email" UNIQUE("email")
);
--> statement-breakpoint
ALTER TABLE "staff" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE TABLE "staff_failures" (
	"email" text NOT NULL,
	"count" integer DEFAULT 0 NOT NULL,
	"last_at" timestamp with time zone DEFAULT now() NOT NULL,
	CONSTRAINT "staff_failures_email_pk" PRIMARY KEY("email")
);
--> statement-breakpoint
ALTER TABLE "staff_failures" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE TABLE "staff_links" (
	"token_hash" text NOT NULL,
	"account_id" uuid NOT NULL,
	"expires_at" timestamp with time zone NOT NULL,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL,
	CONSTRAINT "staff_links_token_hash_pk" PRIMARY KEY("token_hash")
);
--> statement-breakpoint
ALTER TABLE "staff_links" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE TABLE "staff_logins" (
	"id" uuid DEFAULT gen_random_uuid() NOT NULL,
	"account_id" uuid NOT NULL,
	"family" uuid DEFAULT gen_random_uuid() NOT NULL,
	"token_hash" text NOT NULL,
	"expires_at" timestamp with time zone NOT NULL,
	"provider_id" uuid,
	CONSTRAINT "staff_logins_id_pk" PRIMARY KEY("id"),
	CONSTRAINT "staff_logins_token" UNIQUE("token_hash")
);
--> statement-breakpoint
ALTER TABLE "staff_logins" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE TABLE "role_rules" (
	"id" uuid PRIMARY KEY DEFAULT gen_random_uuid() NOT NULL,
	"provider_id" uuid NOT NULL,
	"value" text NOT NULL,
	"store_id" uuid NOT NULL,
	"role" text NOT NULL,
	CONSTRAINT "role_rules_once" UNIQUE("provider_id","value","store_id","role")
);
--> statement-breakpoint
ALTER TABLE "role_rules" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE TABLE "role_rule_holders" (
	"staff_id" uuid NOT NULL,
	"rule_id" uuid NOT NULL,
	CONSTRAINT "role_rule_holders_staff_id_rule_id_pk" PRIMARY KEY("staff_id","rule_id")
);
--> statement-breakpoint
ALTER TABLE "role_rule_holders" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE TABLE "staff_identities" (
	"id" uuid DEFAULT gen_random_uuid() NOT NULL,
	"account_id" uuid NOT NULL,
	"issuer" text NOT NULL,
	"subject" text NOT NULL,
	"provider_name" text NOT NULL,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL,
	CONSTRAINT "staff_identities_id_pk" PRIMARY KEY("id"),
	CONSTRAINT "staff_identities_subject" UNIQUE("issuer","subject")
);
--> statement-breakpoint
ALTER TABLE "staff_identities" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE TABLE "registries" (
	"store_id" uuid DEFAULT nullif(current_setting('galleria.store', true), '')::uuid NOT NULL,
	"pool_id" uuid DEFAULT nullif(current_setting('galleria.pool', true), '')::uuid NOT NULL,
	"id" uuid DEFAULT gen_random_uuid() NOT NULL,
	"key" uuid DEFAULT gen_random_uuid() NOT NULL,
	"key_issued_at" timestamp with time zone NOT NULL,
	"customer_id" uuid NOT NULL,
	"title" text NOT NULL,
	"names" text NOT NULL,
	"occasion" text NOT NULL,
	"event_date" date,
	"message" text NOT NULL,
	"address" jsonb NOT NULL,
	"is_public" boolean NOT NULL,
	"is_hidden" boolean DEFAULT false NOT NULL,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL,
	CONSTRAINT "registries_store_id_id_pk" PRIMARY KEY("store_id","id"),
	CONSTRAINT "registries_key" UNIQUE("store_id","key")
);
--> statement-breakpoint
ALTER TABLE "registries" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE TABLE "registry_cart_lines" (
	"store_id" uuid DEFAULT nullif(current_setting('galleria.store', true), '')::uuid NOT NULL,
	"line_id" uuid NOT NULL,
	"item_id" uuid NOT NULL,
	"quantity" integer NOT NULL,
	CONSTRAINT "registry_cart_lines_store_id_line_id_item_id_pk" PRIMARY KEY("store_id","line_id","item_id"),
	CONSTRAINT "registry_cart_lines_quantity" CHECK (quantity > 0)
);
--> statement-breakpoint
ALTER TABLE "registry_cart_lines" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE TABLE "registry_items" (
	"store_id" uuid DEFAULT nullif(current_setting('galleria.store', true), '')::uuid NOT NULL,
	"id" uuid DEFAULT gen_random_uuid() NOT NULL,
	"registry_id" uuid NOT NULL,
	"product_id" uuid NOT NULL,
	"variant_id" uuid NOT NULL,
	"wanted" integer NOT NULL,
	"priority" text NOT NULL,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL,
	CONSTRAINT "registry_items_store_id_id_pk" PRIMARY KEY("store_id","id"),
	CONSTRAINT "registry_items_once" UNIQUE("store_id","registry_id","variant_id"),
	CONSTRAINT "registry_items_wanted" CHECK (wanted > 0)
);
--> statement-breakpoint
ALTER TABLE "registry_items" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE TABLE "cart_lines" (
	"store_id" uuid DEFAULT nullif(current_setting('galleria.store', true), '')::uuid NOT NULL,
	"id" uuid DEFAULT gen_random_uuid() NOT NULL,
	"cart_id" uuid NOT NULL,
	"variant_id" uuid NOT NULL,
	"quantity" integer NOT NULL,
	"sequence" bigint GENERATED BY DEFAULT AS IDENTITY (sequence name "cart_lines_sequence_seq" INCREMENT BY 1 MINVALUE 1 MAXVALUE 9223372036854775807 START WITH 1 CACHE 1),
	CONSTRAINT "cart_lines_store_id_id_pk" PRIMARY KEY("store_id","id"),
	CONSTRAINT "cart_lines_once" UNIQUE("store_id","cart_id","variant_id"),
	CONSTRAINT "cart_lines_quantity" CHECK (quantity > 0)
);
--> statement-breakpoint
ALTER TABLE "cart_lines" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE TABLE "carts" (
	"store_id" uuid DEFAULT nullif(current_setting('galleria.store', true), '')::uuid NOT NULL,
	"pool_id" uuid DEFAULT nullif(current_setting('galleria.pool', true), '')::uuid NOT NULL,
	"id" uuid DEFAULT gen_random_uuid() NOT NULL,
	"customer_id" uuid,
	"email" text,
	"shipping_address" jsonb,
	"billing_address" jsonb,
	"ships_to_owner" boolean,
	"shipping_method" text,
	"payment_method" text,
	"note" text DEFAULT '' NOT NULL,
	"custom_fields" jsonb DEFAULT '{}'::jsonb NOT NULL,
	"coupons" jsonb DEFAULT '[]'::jsonb NOT NULL,
	"gift_card_ids" jsonb DEFAULT '[]'::jsonb NOT NULL,
	"ordered_at" timestamp with time zone,
	"updated_at" timestamp with time zone NOT NULL,
	CONSTRAINT "carts_store_id_id_pk" PRIMARY KEY("store_id","id")
);
--> statement-breakpoint
ALTER TABLE "carts" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE TABLE "bundle_parts" (
	"catalog_id" uuid DEFAULT nullif(current_setting('galleria.catalog', true), '')::uuid NOT NULL,
	"product_id" uuid NOT NULL,
	"bundle_id" uuid NOT NULL,
	"part_id" uuid NOT NULL,
	"quantity" integer NOT NULL,
	"position" integer NOT NULL,
	CONSTRAINT "bundle_parts_catalog_id_bundle_id_part_id_pk" PRIMARY KEY("catalog_id","bundle_id","part_id"),
	CONSTRAINT "bundle_parts_sound" CHECK (quantity > 0 and part_id <> bundle_id)
);
--> statement-breakpoint
ALTER TABLE "bundle_parts" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE TABLE "listing_edits" (
	"store_id" uuid DEFAULT nullif(current_setting('galleria.store', true), '')::uuid NOT NULL,
	"product_id" uuid NOT NULL,
	"staff" text,
	"edited_at" timestamp with time zone NOT NULL,
	CONSTRAINT "listing_edits_store_id_product_id_pk" PRIMARY KEY("store_id","product_id")
);
--> statement-breakpoint
ALTER TABLE "listing_edits" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE TABLE "product_edits" (
	"catalog_id" uuid DEFAULT nullif(current_setting('galleria.catalog', true), '')::uuid NOT NULL,
	"product_id" uuid NOT NULL,
	"store_name" text NOT NULL,
	"edited_at" timestamp with time zone NOT NULL,
	CONSTRAINT "product_edits_catalog_id_product_id_pk" PRIMARY KEY("catalog_id","product_id")
);
--> statement-breakpoint
ALTER TABLE "product_edits" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE TABLE "product_files" (
	"catalog_id" uuid DEFAULT nullif(current_setting('galleria.catalog', true), '')::uuid NOT NULL,
	"id" uuid DEFAULT gen_random_uuid() NOT NULL,
	"product_id" uuid NOT NULL,
	"variant_id" uuid,
	"name" text NOT NULL,
	"content_key" text NOT NULL,
	"media_type" text NOT NULL,
	"bytes" bigint NOT NULL,
	"is_inline" boolean DEFAULT false NOT NULL,
	"days" integer,
	"max_downloads" integer,
	"is_searchable" boolean DEFAULT false NOT NULL,
	"text" text DEFAULT '' NOT NULL,
	"text_notice" text,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL,
	CONSTRAINT "product_files_catalog_id_id_pk" PRIMARY KEY("catalog_id","id"),
	CONSTRAINT "product_files_limits" CHECK (bytes > 0 and days > 0 and max_downloads > 0),
	CONSTRAINT "product_files_text" CHECK (is_searchable or text = '')
);
--> statement-breakpoint
ALTER TABLE "product_files" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE TABLE "kept_lists" (
	"store_id" uuid DEFAULT nullif(current_setting('galleria.store', true), '')::uuid NOT NULL,
	"catalog_id" uuid DEFAULT nullif(current_setting('galleria.catalog', true), '')::uuid NOT NULL,
	CONSTRAINT "kept_lists_store_id_pk" PRIMARY KEY("store_id")
);
--> statement-breakpoint
ALTER TABLE "kept_lists" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE TABLE "list_changes" (
	"catalog_id" uuid DEFAULT nullif(current_setting('galleria.catalog', true), '')::uuid NOT NULL,
	"only_store" uuid,
	"product_ids" uuid[],
	"is_of_sales" boolean DEFAULT false NOT NULL
);
--> statement-breakpoint
ALTER TABLE "list_changes" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE TABLE "list_counts" (
	"store_id" uuid DEFAULT nullif(current_setting('galleria.store', true), '')::uuid NOT NULL,
	"category_id" uuid NOT NULL,
	"choice_id" uuid NOT NULL,
	"listed" integer NOT NULL,
	"published" integer NOT NULL,
	"on_sale" integer NOT NULL,
	"in_stock" integer NOT NULL,
	CONSTRAINT "list_counts_store_id_category_id_choice_id_pk" PRIMARY KEY("store_id","category_id","choice_id")
);
--> statement-breakpoint
ALTER TABLE "list_counts" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE TABLE "list_entries" (
	"store_id" uuid DEFAULT nullif(current_setting('galleria.store', true), '')::uuid NOT NULL,
	"category_id" uuid NOT NULL,
	"product_id" uuid NOT NULL,
	"created_at" timestamp with time zone NOT NULL,
	"price" bigint,
	"rating" double precision,
	"units" integer NOT NULL,
	"published" boolean NOT NULL,
	"is_on_sale" boolean NOT NULL,
	"is_in_stock" boolean,
	"choice_ids" uuid[] NOT NULL,
	"slug" text NOT NULL,
	"name_key" text,
	"staff_text" text,
	CONSTRAINT "list_entries_store_id_product_id_category_id_pk" PRIMARY KEY("store_id","product_id","category_id")
);
--> statement-breakpoint
ALTER TABLE "list_entries" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE TABLE "price_breaks" (
	"store_id" uuid DEFAULT nullif(current_setting('galleria.store', true), '')::uuid NOT NULL,
	"variant_id" uuid NOT NULL,
	"price_list_id" uuid NOT NULL,
	"quantity" integer NOT NULL,
	"price" bigint NOT NULL,
	CONSTRAINT "price_breaks_store_id_variant_id_price_list_id_quantity_pk" PRIMARY KEY("store_id","variant_id","price_list_id","quantity"),
	CONSTRAINT "price_breaks_signs" CHECK (quantity > 0 and price >= 0)
);
--> statement-breakpoint
ALTER TABLE "price_breaks" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE TABLE "price_list_groups" (
	"store_id" uuid DEFAULT nullif(current_setting('galleria.store', true), '')::uuid NOT NULL,
	"pool_id" uuid DEFAULT nullif(current_setting('galleria.pool', true), '')::uuid NOT NULL,
	"group_id" uuid NOT NULL,
	"price_list_id" uuid NOT NULL,
	CONSTRAINT "price_list_groups_store_id_group_id_pk" PRIMARY KEY("store_id","group_id")
);
--> statement-breakpoint
ALTER TABLE "price_list_groups" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE TABLE "price_lists" (
	"store_id" uuid DEFAULT nullif(current_setting('galleria.store', true), '')::uuid NOT NULL,
	"id" uuid DEFAULT gen_random_uuid() NOT NULL,
	"name" text NOT NULL,
	"is_public" boolean NOT NULL,
	CONSTRAINT "price_lists_store_id_id_pk" PRIMARY KEY("store_id","id")
);
--> statement-breakpoint
ALTER TABLE "price_lists" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE TABLE "specials" (
	"store_id" uuid DEFAULT nullif(current_setting('galleria.store', true), '')::uuid NOT NULL,
	"id" uuid DEFAULT gen_random_uuid() NOT NULL,
	"product_id" uuid NOT NULL,
	"variant_id" uuid,
	"price" bigint,
	"percent_off" numeric,
	"starts_at" timestamp with time zone NOT NULL,
	"ends_at" timestamp with time zone,
	CONSTRAINT "specials_store_id_id_pk" PRIMARY KEY("store_id","id"),
	CONSTRAINT "specials_price_or_percentage" CHECK (num_nonnulls(price, percent_off) = 1),
	CONSTRAINT "specials_signs" CHECK (price >= 0 and percent_off > 0 and percent_off <= 100),
	CONSTRAINT "specials_end_after_start" CHECK (ends_at > starts_at)
);
--> statement-breakpoint
ALTER TABLE "specials" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE TABLE "product_relations" (
	"store_id" uuid DEFAULT nullif(current_setting('galleria.store', true), '')::uuid NOT NULL,
	"product_id" uuid NOT NULL,
	"kind" text NOT NULL,
	"related_id" uuid NOT NULL,
	"position" integer NOT NULL,
	CONSTRAINT "product_relations_store_id_product_id_kind_related_id_pk" PRIMARY KEY("store_id","product_id","kind","related_id"),
	CONSTRAINT "product_relations_another" CHECK (product_id <> related_id)
);
--> statement-breakpoint
ALTER TABLE "product_relations" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE TABLE "review_authors" (
	"store_id" uuid DEFAULT nullif(current_setting('galleria.store', true), '')::uuid NOT NULL,
	"pool_id" uuid DEFAULT nullif(current_setting('galleria.pool', true), '')::uuid NOT NULL,
	"catalog_id" uuid DEFAULT nullif(current_setting('galleria.catalog', true), '')::uuid NOT NULL,
	"review_id" uuid NOT NULL,
	"product_id" uuid NOT NULL,
	"customer_id" uuid NOT NULL,
	CONSTRAINT "review_authors_store_id_review_id_pk" PRIMARY KEY("store_id","review_id"),
	CONSTRAINT "review_authors_once" UNIQUE("store_id","product_id","customer_id")
);
--> statement-breakpoint
ALTER TABLE "review_authors" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE TABLE "review_settings" (
	"store_id" uuid DEFAULT nullif(current_setting('galleria.store', true), '')::uuid NOT NULL,
	"mode" text NOT NULL,
	CONSTRAINT "review_settings_store_id_pk" PRIMARY KEY("store_id")
);
--> statement-breakpoint
ALTER TABLE "review_settings" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE TABLE "reviews" (
	"catalog_id" uuid DEFAULT nullif(current_setting('galleria.catalog', true), '')::uuid NOT NULL,
	"id" uuid DEFAULT gen_random_uuid() NOT NULL,
	"product_id" uuid NOT NULL,
	"status" text NOT NULL,
	"rating" integer NOT NULL,
	"title" text NOT NULL,
	"text" text NOT NULL,
	"language" text NOT NULL,
	"author_name" text NOT NULL,
	"is_verified" boolean NOT NULL,
	"reply" jsonb DEFAULT '{}'::jsonb NOT NULL,
	"replied_by" text,
	"written_at" timestamp with time zone DEFAULT now() NOT NULL,
	CONSTRAINT "reviews_catalog_id_id_pk" PRIMARY KEY("catalog_id","id"),
	CONSTRAINT "reviews_rating" CHECK (rating between 1 and 5)
);
--> statement-breakpoint
ALTER TABLE "reviews" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE TABLE "withdrawn_reviews" (
	"catalog_id" uuid DEFAULT nullif(current_setting('galleria.catalog', true), '')::uuid NOT NULL,
	"product_id" uuid NOT NULL,
	"author_hash" uuid NOT NULL,
	CONSTRAINT "withdrawn_reviews_catalog_id_product_id_author_hash_pk" PRIMARY KEY("catalog_id","product_id","author_hash")
);
--> statement-breakpoint
ALTER TABLE "withdrawn_reviews" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE TABLE "product_pairs" (
	"store_id" uuid DEFAULT nullif(current_setting('galleria.store', true), '')::uuid NOT NULL,
	"product_id" uuid NOT NULL,
	"other_id" uuid NOT NULL,
	"orders" integer NOT NULL,
	CONSTRAINT "product_pairs_store_id_product_id_other_id_pk" PRIMARY KEY("store_id","product_id","other_id"),
	CONSTRAINT "product_pairs_sign" CHECK (orders >= 0)
);
--> statement-breakpoint
ALTER TABLE "product_pairs" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE TABLE "product_sales" (
	"store_id" uuid DEFAULT nullif(current_setting('galleria.store', true), '')::uuid NOT NULL,
	"product_id" uuid NOT NULL,
	"units" integer NOT NULL,
	"is_shown" boolean DEFAULT false NOT NULL,
	CONSTRAINT "product_sales_store_id_product_id_pk" PRIMARY KEY("store_id","product_id"),
	CONSTRAINT "product_sales_sign" CHECK (units >= 0)
);
--> statement-breakpoint
ALTER TABLE "product_sales" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE TABLE "categories" (
	"store_id" uuid DEFAULT nullif(current_setting('galleria.store', true), '')::uuid NOT NULL,
	"id" uuid DEFAULT gen_random_uuid() NOT NULL,
	"parent_id" uuid,
	"slug" text NOT NULL,
	"name" jsonb DEFAULT '{}'::jsonb NOT NULL,
	"description" jsonb DEFAULT '{}'::jsonb NOT NULL,
	"image" text,
	"position" integer DEFAULT 0 NOT NULL,
	"custom_fields" jsonb DEFAULT '{}'::jsonb NOT NULL,
	CONSTRAINT "categories_store_id_id_pk" PRIMARY KEY("store_id","id"),
	CONSTRAINT "categories_slug" UNIQUE("store_id","slug")
);
--> statement-breakpoint
ALTER TABLE "categories" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE TABLE "listing_categories" (
	"store_id" uuid DEFAULT nullif(current_setting('galleria.store', true), '')::uuid NOT NULL,
	"category_id" uuid NOT NULL,
	"product_id" uuid NOT NULL,
	CONSTRAINT "listing_categories_store_id_category_id_product_id_pk" PRIMARY KEY("store_id","category_id","product_id")
);
--> statement-breakpoint
ALTER TABLE "listing_categories" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE TABLE "listing_prices" (
	"store_id" uuid DEFAULT nullif(current_setting('galleria.store', true), '')::uuid NOT NULL,
	"catalog_id" uuid DEFAULT nullif(current_setting('galleria.catalog', true), '')::uuid NOT NULL,
	"product_id" uuid NOT NULL,
	"variant_id" uuid NOT NULL,
	"price" bigint NOT NULL,
	"list_price" bigint,
	CONSTRAINT "listing_prices_store_id_variant_id_pk" PRIMARY KEY("store_id","variant_id"),
	CONSTRAINT "listing_prices_signs" CHECK (price >= 0 and list_price >= 0)
);
--> statement-breakpoint
ALTER TABLE "listing_prices" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE TABLE "listings" (
	"store_id" uuid DEFAULT nullif(current_setting('galleria.store', true), '')::uuid NOT NULL,
	"catalog_id" uuid DEFAULT nullif(current_setting('galleria.catalog', true), '')::uuid NOT NULL,
	"product_id" uuid NOT NULL,
	"published" boolean NOT NULL,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL,
	CONSTRAINT "listings_store_id_product_id_pk" PRIMARY KEY("store_id","product_id")
);
--> statement-breakpoint
ALTER TABLE "listings" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE TABLE "manufacturers" (
	"catalog_id" uuid DEFAULT nullif(current_setting('galleria.catalog', true), '')::uuid NOT NULL,
	"id" uuid DEFAULT gen_random_uuid() NOT NULL,
	"slug" text NOT NULL,
	"name" text NOT NULL,
	"description" jsonb DEFAULT '{}'::jsonb NOT NULL,
	"logo" text,
	"website" text,
	CONSTRAINT "manufacturers_catalog_id_id_pk" PRIMARY KEY("catalog_id","id"),
	CONSTRAINT "manufacturers_name" UNIQUE("catalog_id","name"),
	CONSTRAINT "manufacturers_slug" UNIQUE("catalog_id","slug")
);
--> statement-breakpoint
ALTER TABLE "manufacturers" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE TABLE "product_images" (
	"catalog_id" uuid DEFAULT nullif(current_setting('galleria.catalog', true), '')::uuid NOT NULL,
	"product_id" uuid NOT NULL,
	"position" integer NOT NULL,
	"key" text,
	"source_url" text,
	"failure" text,
	"alt" jsonb DEFAULT '{}'::jsonb NOT NULL,
	CONSTRAINT "product_images_catalog_id_product_id_position_pk" PRIMARY KEY("catalog_id","product_id","position"),
	CONSTRAINT "product_images_source" CHECK (key is not null or source_url is not null)
);
--> statement-breakpoint
ALTER TABLE "product_images" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE TABLE "products" (
	"catalog_id" uuid DEFAULT nullif(current_setting('galleria.catalog', true), '')::uuid NOT NULL,
	"id" uuid DEFAULT gen_random_uuid() NOT NULL,
	"slug" text NOT NULL,
	"name" jsonb DEFAULT '{}'::jsonb NOT NULL,
	"description" jsonb DEFAULT '{}'::jsonb NOT NULL,
	"model" text,
	"manufacturer_id" uuid,
	"tax_class" text DEFAULT 'standard' NOT NULL,
	"shipping" text DEFAULT 'charged' NOT NULL,
	"option_names" jsonb DEFAULT '[]'::jsonb NOT NULL,
	"external_url" text,
	"button_text" jsonb DEFAULT '{}'::jsonb NOT NULL,
	"custom_fields" jsonb DEFAULT '{}'::jsonb NOT NULL,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL,
	CONSTRAINT "products_catalog_id_id_pk" PRIMARY KEY("catalog_id","id"),
	CONSTRAINT "products_slug" UNIQUE("catalog_id","slug"),
	CONSTRAINT "products_external_url" CHECK (external_url ~* '^https?://')
);
--> statement-breakpoint
ALTER TABLE "products" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE TABLE "stock_causes" (
	"store_id" uuid DEFAULT nullif(current_setting('galleria.store', true), '')::uuid NOT NULL,
	"id" uuid DEFAULT gen_random_uuid() NOT NULL,
	"order_id" uuid,
	"staff" text,
	"note" text DEFAULT '' NOT NULL,
	CONSTRAINT "stock_causes_store_id_id_pk" PRIMARY KEY("store_id","id")
);
--> statement-breakpoint
ALTER TABLE "stock_causes" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE TABLE "stock_movements" (
	"catalog_id" uuid DEFAULT nullif(current_setting('galleria.catalog', true), '')::uuid NOT NULL,
	"variant_id" uuid NOT NULL,
	"sequence" bigint GENERATED BY DEFAULT AS IDENTITY (sequence name "stock_movements_sequence_seq" INCREMENT BY 1 MINVALUE 1 MAXVALUE 9223372036854775807 START WITH 1 CACHE 1),
	"change" integer NOT NULL,
	"balance" integer NOT NULL,
	"reason" text NOT NULL,
	"cause" uuid,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL,
	CONSTRAINT "stock_movements_catalog_id_variant_id_sequence_pk" PRIMARY KEY("catalog_id","variant_id","sequence"),
	CONSTRAINT "stock_movements_never_oversold" CHECK (balance >= 0 or reason <> 'sale')
);
--> statement-breakpoint
ALTER TABLE "stock_movements" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE TABLE "variants" (
	"catalog_id" uuid DEFAULT nullif(current_setting('galleria.catalog', true), '')::uuid NOT NULL,
	"id" uuid DEFAULT gen_random_uuid() NOT NULL,
	"product_id" uuid NOT NULL,
	"position" integer NOT NULL,
	"sku" text,
	"barcode" text,
	"option_values" jsonb DEFAULT '[]'::jsonb NOT NULL,
	"base_price" bigint,
	"base_list_price" bigint,
	"base_currency" text NOT NULL,
	"stock" integer,
	"is_bundle" boolean DEFAULT false NOT NULL,
	"reorder_level" integer,
	"weight_grams" integer,
	"awaited_files" jsonb,
	"image" text,
	CONSTRAINT "variants_catalog_id_id_pk" PRIMARY KEY("catalog_id","id"),
	CONSTRAINT "variants_bundle_without_stock" CHECK (not is_bundle or stock is null),
	CONSTRAINT "variants_signs" CHECK (base_price >= 0 and base_list_price >= 0 and weight_grams >= 0)
);
--> statement-breakpoint
ALTER TABLE "variants" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE TABLE "attributes" (
	"catalog_id" uuid DEFAULT nullif(current_setting('galleria.catalog', true), '')::uuid NOT NULL,
	"id" uuid DEFAULT gen_random_uuid() NOT NULL,
	"code" text NOT NULL,
	"name" jsonb DEFAULT '{}'::jsonb NOT NULL,
	"heading" jsonb DEFAULT '{}'::jsonb NOT NULL,
	"type" text NOT NULL,
	"unit" jsonb DEFAULT '{}'::jsonb NOT NULL,
	"position" integer NOT NULL,
	CONSTRAINT "attributes_catalog_id_id_pk" PRIMARY KEY("catalog_id","id"),
	CONSTRAINT "attributes_code" UNIQUE("catalog_id","code")
);
--> statement-breakpoint
ALTER TABLE "attributes" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE TABLE "specifications" (
	"catalog_id" uuid DEFAULT nullif(current_setting('galleria.catalog', true), '')::uuid NOT NULL,
	"product_id" uuid NOT NULL,
	"attribute_id" uuid NOT NULL,
	"text" jsonb DEFAULT '{}'::jsonb NOT NULL,
	"number" numeric,
	"is_yes" boolean,
	CONSTRAINT "specifications_catalog_id_product_id_attribute_id_pk" PRIMARY KEY("catalog_id","product_id","attribute_id"),
	CONSTRAINT "specifications_one_value" CHECK (num_nonnulls(nullif(text, '{}'), number, is_yes) = 1)
);
--> statement-breakpoint
ALTER TABLE "specifications" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE TABLE "category_tag_groups" (
	"store_id" uuid DEFAULT nullif(current_setting('galleria.store', true), '')::uuid NOT NULL,
	"catalog_id" uuid DEFAULT nullif(current_setting('galleria.catalog', true), '')::uuid NOT NULL,
	"category_id" uuid NOT NULL,
	"group_id" uuid NOT NULL,
	"position" integer NOT NULL,
	CONSTRAINT "category_tag_groups_store_id_category_id_group_id_pk" PRIMARY KEY("store_id","category_id","group_id")
);
--> statement-breakpoint
ALTER TABLE "category_tag_groups" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE TABLE "product_tags" (
	"catalog_id" uuid DEFAULT nullif(current_setting('galleria.catalog', true), '')::uuid NOT NULL,
	"id" uuid DEFAULT gen_random_uuid() NOT NULL,
	"product_id" uuid NOT NULL,
	"tag_id" uuid NOT NULL,
	CONSTRAINT "product_tags_catalog_id_product_id_tag_id_pk" PRIMARY KEY("catalog_id","product_id","tag_id")
);
--> statement-breakpoint
ALTER TABLE "product_tags" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE TABLE "tag_group_members" (
	"catalog_id" uuid DEFAULT nullif(current_setting('galleria.catalog', true), '')::uuid NOT NULL,
	"id" uuid DEFAULT gen_random_uuid() NOT NULL,
	"group_id" uuid NOT NULL,
	"tag_id" uuid NOT NULL,
	"position" integer NOT NULL,
	CONSTRAINT "tag_group_members_catalog_id_group_id_tag_id_pk" PRIMARY KEY("catalog_id","group_id","tag_id")
);
--> statement-breakpoint
ALTER TABLE "tag_group_members" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE TABLE "tag_groups" (
	"catalog_id" uuid DEFAULT nullif(current_setting('galleria.catalog', true), '')::uuid NOT NULL,
	"id" uuid DEFAULT gen_random_uuid() NOT NULL,
	"slug" text NOT NULL,
	"name" jsonb DEFAULT '{}'::jsonb NOT NULL,
	"position" integer DEFAULT 0 NOT NULL,
	CONSTRAINT "tag_groups_catalog_id_id_pk" PRIMARY KEY("catalog_id","id"),
	CONSTRAINT "tag_groups_slug" UNIQUE("catalog_id","slug")
);
--> statement-breakpoint
ALTER TABLE "tag_groups" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE TABLE "tags" (
	"catalog_id" uuid DEFAULT nullif(current_setting('galleria.catalog', true), '')::uuid NOT NULL,
	"id" uuid DEFAULT gen_random_uuid() NOT NULL,
	"slug" text NOT NULL,
	"name" jsonb DEFAULT '{}'::jsonb NOT NULL,
	CONSTRAINT "tags_catalog_id_id_pk" PRIMARY KEY("catalog_id","id"),
	CONSTRAINT "tags_slug" UNIQUE("catalog_id","slug")
);
--> statement-breakpoint
ALTER TABLE "tags" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE TABLE "banners" (
	"store_id" uuid DEFAULT nullif(current_setting('galleria.store', true), '')::uuid NOT NULL,
	"id" uuid DEFAULT gen_random_uuid() NOT NULL,
	"title" jsonb DEFAULT '{}'::jsonb NOT NULL,
	"body" jsonb DEFAULT '{}'::jsonb NOT NULL,
	"place" text NOT NULL,
	"segment_id" uuid,
	"active" boolean DEFAULT true NOT NULL,
	"priority" integer DEFAULT 0 NOT NULL,
	"starts_at" timestamp with time zone,
	"ends_at" timestamp with time zone,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL,
	CONSTRAINT "banners_store_id_id_pk" PRIMARY KEY("store_id","id"),
	CONSTRAINT "banners_end_after_start" CHECK (ends_at > starts_at)
);
--> statement-breakpoint
ALTER TABLE "banners" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE TABLE "contact_messages" (
	"store_id" uuid DEFAULT nullif(current_setting('galleria.store', true), '')::uuid NOT NULL,
	"id" uuid DEFAULT gen_random_uuid() NOT NULL,
	"name" text NOT NULL,
	"email" text NOT NULL,
	"message" text NOT NULL,
	"done" boolean DEFAULT false NOT NULL,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL,
	CONSTRAINT "contact_messages_store_id_id_pk" PRIMARY KEY("store_id","id")
);
--> statement-breakpoint
ALTER TABLE "contact_messages" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE TABLE "home_section_products" (
	"store_id" uuid DEFAULT nullif(current_setting('galleria.store', true), '')::uuid NOT NULL,
	"section_id" uuid NOT NULL,
	"product_id" uuid NOT NULL,
	"position" integer NOT NULL,
	CONSTRAINT "home_section_products_store_id_section_id_product_id_pk" PRIMARY KEY("store_id","section_id","product_id")
);
--> statement-breakpoint
ALTER TABLE "home_section_products" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE TABLE "home_sections" (
	"store_id" uuid DEFAULT nullif(current_setting('galleria.store', true), '')::uuid NOT NULL,
	"id" uuid DEFAULT gen_random_uuid() NOT NULL,
	"position" integer NOT NULL,
	"kind" text NOT NULL,
	"visible" boolean DEFAULT true NOT NULL,
	"title" jsonb DEFAULT '{}'::jsonb NOT NULL,
	"body" jsonb DEFAULT '{}'::jsonb NOT NULL,
	"image" text,
	"count" integer DEFAULT 8 NOT NULL,
	CONSTRAINT "home_sections_store_id_id_pk" PRIMARY KEY("store_id","id")
);
--> statement-breakpoint
ALTER TABLE "home_sections" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE TABLE "links" (
	"store_id" uuid DEFAULT nullif(current_setting('galleria.store', true), '')::uuid NOT NULL,
	"id" uuid DEFAULT gen_random_uuid() NOT NULL,
	"menu" text,
	"section_id" uuid,
	"banner_id" uuid,
	"position" integer DEFAULT 0 NOT NULL,
	"inner_position" integer DEFAULT 0 NOT NULL,
	"label" jsonb DEFAULT '{}'::jsonb NOT NULL,
	"kind" text NOT NULL,
	"address" text,
	"category_id" uuid,
	"page_id" uuid,
	"product_id" uuid,
	CONSTRAINT "links_store_id_id_pk" PRIMARY KEY("store_id","id"),
	CONSTRAINT "links_one_place" CHECK (num_nonnulls(menu, section_id, banner_id) = 1)
);
--> statement-breakpoint
ALTER TABLE "links" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE TABLE "pages" (
	"store_id" uuid DEFAULT nullif(current_setting('galleria.store', true), '')::uuid NOT NULL,
	"id" uuid DEFAULT gen_random_uuid() NOT NULL,
	"slug" text NOT NULL,
	"title" jsonb DEFAULT '{}'::jsonb NOT NULL,
	"body" jsonb DEFAULT '{}'::jsonb NOT NULL,
	"published" boolean DEFAULT false NOT NULL,
	"is_terms" boolean DEFAULT false NOT NULL,
	"updated_at" timestamp with time zone DEFAULT now() NOT NULL,
	CONSTRAINT "pages_store_id_id_pk" PRIMARY KEY("store_id","id"),
	CONSTRAINT "pages_slug" UNIQUE("store_id","slug")
);
--> statement-breakpoint
ALTER TABLE "pages" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE TABLE "analytics_settings" (
	"store_id" uuid DEFAULT nullif(current_setting('galleria.store', true), '')::uuid NOT NULL,
	"measurement_id" text DEFAULT '' NOT NULL,
	"script" text DEFAULT '' NOT NULL,
	CONSTRAINT "analytics_settings_store_id_pk" PRIMARY KEY("store_id")
);
--> statement-breakpoint
ALTER TABLE "analytics_settings" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE TABLE "former_slugs" (
	"store_id" uuid DEFAULT nullif(current_setting('galleria.store', true), '')::uuid NOT NULL,
	"kind" text NOT NULL,
	"former" text NOT NULL,
	"present" text NOT NULL,
	CONSTRAINT "former_slugs_store_id_kind_former_pk" PRIMARY KEY("store_id","kind","former")
);
--> statement-breakpoint
ALTER TABLE "former_slugs" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE TABLE "old_ids" (
	"store_id" uuid DEFAULT nullif(current_setting('galleria.store', true), '')::uuid NOT NULL,
	"catalog_id" uuid DEFAULT nullif(current_setting('galleria.catalog', true), '')::uuid NOT NULL,
	"kind" text NOT NULL,
	"old_id" text NOT NULL,
	"shop" text NOT NULL,
	"product_id" uuid,
	"category_id" uuid,
	"manufacturer_id" uuid,
	CONSTRAINT "old_ids_store_id_kind_old_id_pk" PRIMARY KEY("store_id","kind","old_id")
);
--> statement-breakpoint
ALTER TABLE "old_ids" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE TABLE "seo_templates" (
	"store_id" uuid DEFAULT nullif(current_setting('galleria.store', true), '')::uuid NOT NULL,
	"home_title" jsonb DEFAULT '{}'::jsonb NOT NULL,
	"home_description" jsonb DEFAULT '{}'::jsonb NOT NULL,
	"home_keywords" jsonb DEFAULT '{}'::jsonb NOT NULL,
	"product_title" jsonb DEFAULT '{}'::jsonb NOT NULL,
	"product_description" jsonb DEFAULT '{}'::jsonb NOT NULL,
	"product_keywords" jsonb DEFAULT '{}'::jsonb NOT NULL,
	"category_title" jsonb DEFAULT '{}'::jsonb NOT NULL,
	"category_description" jsonb DEFAULT '{}'::jsonb NOT NULL,
	"category_keywords" jsonb DEFAULT '{}'::jsonb NOT NULL,
	"manufacturer_title" jsonb DEFAULT '{}'::jsonb NOT NULL,
	"manufacturer_description" jsonb DEFAULT '{}'::jsonb NOT NULL,
	"manufacturer_keywords" jsonb DEFAULT '{}'::jsonb NOT NULL,
	CONSTRAINT "seo_templates_store_id_pk" PRIMARY KEY("store_id")
);
--> statement-breakpoint
ALTER TABLE "seo_templates" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE TABLE "group_applications" (
	"store_id" uuid DEFAULT nullif(current_setting('galleria.store', true), '')::uuid NOT NULL,
	"pool_id" uuid DEFAULT nullif(current_setting('galleria.pool', true), '')::uuid NOT NULL,
	"id" uuid DEFAULT gen_random_uuid() NOT NULL,
	"customer_id" uuid NOT NULL,
	"group_id" uuid NOT NULL,
	"company" text NOT NULL,
	"tax_number" text NOT NULL,
	"note" text NOT NULL,
	"language" text NOT NULL,
	"status" text DEFAULT 'waiting' NOT NULL,
	"comment" text DEFAULT '' NOT NULL,
	"decided_by" text,
	"decided_at" timestamp with time zone,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL,
	CONSTRAINT "group_applications_store_id_id_pk" PRIMARY KEY("store_id","id")
);
--> statement-breakpoint
ALTER TABLE "group_applications" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE TABLE "group_terms" (
	"store_id" uuid DEFAULT nullif(current_setting('galleria.store', true), '')::uuid NOT NULL,
	"pool_id" uuid DEFAULT nullif(current_setting('galleria.pool', true), '')::uuid NOT NULL,
	"group_id" uuid NOT NULL,
	"title" jsonb DEFAULT '{}'::jsonb NOT NULL,
	"is_tax_exempt" boolean DEFAULT false NOT NULL,
	"exemption_note" jsonb DEFAULT '{}'::jsonb NOT NULL,
	"takes_applications" boolean DEFAULT false NOT NULL,
	"invitation" jsonb DEFAULT '{}'::jsonb NOT NULL,
	"mail_code" text DEFAULT left(md5(gen_random_uuid()::text), 12) NOT NULL,
	CONSTRAINT "group_terms_store_id_group_id_pk" PRIMARY KEY("store_id","group_id")
);
--> statement-breakpoint
ALTER TABLE "group_terms" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE TABLE "assisted_logins" (
	"store_id" uuid DEFAULT nullif(current_setting('galleria.store', true), '')::uuid NOT NULL,
	"pool_id" uuid DEFAULT nullif(current_setting('galleria.pool', true), '')::uuid NOT NULL,
	"id" uuid DEFAULT gen_random_uuid() NOT NULL,
	"customer_id" uuid NOT NULL,
	"staff_login_id" uuid NOT NULL,
	"token_hash" text NOT NULL,
	"expires_at" timestamp with time zone NOT NULL,
	CONSTRAINT "assisted_logins_store_id_id_pk" PRIMARY KEY("store_id","id"),
	CONSTRAINT "assisted_logins_token" UNIQUE("store_id","token_hash")
);
--> statement-breakpoint
ALTER TABLE "assisted_logins" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE TABLE "customer_addresses" (
	"pool_id" uuid DEFAULT nullif(current_setting('galleria.pool', true), '')::uuid NOT NULL,
	"id" uuid DEFAULT gen_random_uuid() NOT NULL,
	"customer_id" uuid NOT NULL,
	"address" jsonb NOT NULL,
	"custom_fields" jsonb DEFAULT '{}'::jsonb NOT NULL,
	"preferred_at" timestamp with time zone DEFAULT now() NOT NULL,
	CONSTRAINT "customer_addresses_pool_id_id_pk" PRIMARY KEY("pool_id","id")
);
--> statement-breakpoint
ALTER TABLE "customer_addresses" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE TABLE "customer_failures" (
	"pool_id" uuid DEFAULT nullif(current_setting('galleria.pool', true), '')::uuid NOT NULL,
	"email" text NOT NULL,
	"count" integer DEFAULT 0 NOT NULL,
	"last_at" timestamp with time zone DEFAULT now() NOT NULL,
	CONSTRAINT "customer_failures_pool_id_email_pk" PRIMARY KEY("pool_id","email")
);
--> statement-breakpoint
ALTER TABLE "customer_failures" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE TABLE "customer_groups" (
	"pool_id" uuid DEFAULT nullif(current_setting('galleria.pool', true), '')::uuid NOT NULL,
	"id" uuid DEFAULT gen_random_uuid() NOT NULL,
	"name" text NOT NULL,
	CONSTRAINT "customer_groups_pool_id_id_pk" PRIMARY KEY("pool_id","id")
);
--> statement-breakpoint
ALTER TABLE "customer_groups" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE TABLE "customer_identities" (
	"pool_id" uuid DEFAULT nullif(current_setting('galleria.pool', true), '')::uuid NOT NULL,
	"id" uuid DEFAULT gen_random_uuid() NOT NULL,
	"account_id" uuid NOT NULL,
	"issuer" text NOT NULL,
	"subject" text NOT NULL,
	"provider_name" text NOT NULL,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL,
	CONSTRAINT "customer_identities_pool_id_id_pk" PRIMARY KEY("pool_id","id"),
	CONSTRAINT "customer_identities_subject" UNIQUE("pool_id","issuer","subject")
);
--> statement-breakpoint
ALTER TABLE "customer_identities" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE TABLE "customer_links" (
	"pool_id" uuid DEFAULT nullif(current_setting('galleria.pool', true), '')::uuid NOT NULL,
	"token_hash" text NOT NULL,
	"account_id" uuid NOT NULL,
	"expires_at" timestamp with time zone NOT NULL,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL,
	CONSTRAINT "customer_links_pool_id_token_hash_pk" PRIMARY KEY("pool_id","token_hash")
);
--> statement-breakpoint
ALTER TABLE "customer_links" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE TABLE "customer_logins" (
	"pool_id" uuid DEFAULT nullif(current_setting('galleria.pool', true), '')::uuid NOT NULL,
	"id" uuid DEFAULT gen_random_uuid() NOT NULL,
	"account_id" uuid NOT NULL,
	"family" uuid DEFAULT gen_random_uuid() NOT NULL,
	"token_hash" text NOT NULL,
	"expires_at" timestamp with time zone NOT NULL,
	CONSTRAINT "customer_logins_pool_id_id_pk" PRIMARY KEY("pool_id","id"),
	CONSTRAINT "customer_logins_token" UNIQUE("pool_id","token_hash")
);
--> statement-breakpoint
ALTER TABLE "customer_logins" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE TABLE "customers" (
	"pool_id" uuid DEFAULT nullif(current_setting('galleria.pool', true), '')::uuid NOT NULL,
	"id" uuid DEFAULT gen_random_uuid() NOT NULL,
	"email" text NOT NULL,
	"password_hash" text,
	"totp_secret" text,
	"totp_step" integer DEFAULT 0 NOT NULL,
	"language" text,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL,
	"first_name" text NOT NULL,
	"last_name" text NOT NULL,
	"group_id" uuid,
	"custom_fields" jsonb DEFAULT '{}'::jsonb NOT NULL,
	CONSTRAINT "customers_pool_id_id_pk" PRIMARY KEY("pool_id","id"),
	CONSTRAINT "customers_email" UNIQUE("pool_id","email")
);
--> statement-breakpoint
ALTER TABLE "customers" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE TABLE "store_customers" (
	"store_id" uuid DEFAULT nullif(current_setting('galleria.store', true), '')::uuid NOT NULL,
	"pool_id" uuid DEFAULT nullif(current_setting('galleria.pool', true), '')::uuid NOT NULL,
	"customer_id" uuid NOT NULL,
	"is_by_choice" boolean DEFAULT true NOT NULL,
	"active_at" timestamp with time zone DEFAULT now() NOT NULL,
	CONSTRAINT "store_customers_store_id_customer_id_pk" PRIMARY KEY("store_id","customer_id")
);
--> statement-breakpoint
ALTER TABLE "store_customers" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE TABLE "customer_tallies" (
	"pool_id" uuid DEFAULT nullif(current_setting('galleria.pool', true), '')::uuid NOT NULL,
	"change" integer NOT NULL
);
--> statement-breakpoint
ALTER TABLE "customer_tallies" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE TABLE "address_fields" (
	"pool_id" uuid DEFAULT nullif(current_setting('galleria.pool', true), '')::uuid NOT NULL,
	"id" uuid DEFAULT gen_random_uuid() NOT NULL,
	"code" text NOT NULL,
	"type" text NOT NULL,
	"label" jsonb DEFAULT '{}'::jsonb NOT NULL,
	"hint" jsonb DEFAULT '{}'::jsonb NOT NULL,
	"is_required" boolean NOT NULL,
	"audience" text NOT NULL,
	"limits" jsonb NOT NULL,
	"choices" jsonb NOT NULL,
	"position" integer NOT NULL,
	CONSTRAINT "address_fields_pool_id_id_pk" PRIMARY KEY("pool_id","id"),
	CONSTRAINT "address_fields_code" UNIQUE("pool_id","code")
);
--> statement-breakpoint
ALTER TABLE "address_fields" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE TABLE "category_fields" (
	"store_id" uuid DEFAULT nullif(current_setting('galleria.store', true), '')::uuid NOT NULL,
	"id" uuid DEFAULT gen_random_uuid() NOT NULL,
	"code" text NOT NULL,
	"type" text NOT NULL,
	"label" jsonb DEFAULT '{}'::jsonb NOT NULL,
	"hint" jsonb DEFAULT '{}'::jsonb NOT NULL,
	"is_required" boolean NOT NULL,
	"audience" text NOT NULL,
	"limits" jsonb NOT NULL,
	"choices" jsonb NOT NULL,
	"position" integer NOT NULL,
	CONSTRAINT "category_fields_store_id_id_pk" PRIMARY KEY("store_id","id"),
	CONSTRAINT "category_fields_code" UNIQUE("store_id","code")
);
--> statement-breakpoint
ALTER TABLE "category_fields" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE TABLE "customer_fields" (
	"pool_id" uuid DEFAULT nullif(current_setting('galleria.pool', true), '')::uuid NOT NULL,
	"id" uuid DEFAULT gen_random_uuid() NOT NULL,
	"code" text NOT NULL,
	"type" text NOT NULL,
	"label" jsonb DEFAULT '{}'::jsonb NOT NULL,
	"hint" jsonb DEFAULT '{}'::jsonb NOT NULL,
	"is_required" boolean NOT NULL,
	"audience" text NOT NULL,
	"limits" jsonb NOT NULL,
	"choices" jsonb NOT NULL,
	"position" integer NOT NULL,
	CONSTRAINT "customer_fields_pool_id_id_pk" PRIMARY KEY("pool_id","id"),
	CONSTRAINT "customer_fields_code" UNIQUE("pool_id","code")
);
--> statement-breakpoint
ALTER TABLE "customer_fields" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE TABLE "order_fields" (
	"store_id" uuid DEFAULT nullif(current_setting('galleria.store', true), '')::uuid NOT NULL,
	"id" uuid DEFAULT gen_random_uuid() NOT NULL,
	"code" text NOT NULL,
	"type" text NOT NULL,
	"label" jsonb DEFAULT '{}'::jsonb NOT NULL,
	"hint" jsonb DEFAULT '{}'::jsonb NOT NULL,
	"is_required" boolean NOT NULL,
	"audience" text NOT NULL,
	"limits" jsonb NOT NULL,
	"choices" jsonb NOT NULL,
	"position" integer NOT NULL,
	CONSTRAINT "order_fields_store_id_id_pk" PRIMARY KEY("store_id","id"),
	CONSTRAINT "order_fields_code" UNIQUE("store_id","code")
);
--> statement-breakpoint
ALTER TABLE "order_fields" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE TABLE "product_fields" (
	"catalog_id" uuid DEFAULT nullif(current_setting('galleria.catalog', true), '')::uuid NOT NULL,
	"id" uuid DEFAULT gen_random_uuid() NOT NULL,
	"code" text NOT NULL,
	"type" text NOT NULL,
	"label" jsonb DEFAULT '{}'::jsonb NOT NULL,
	"hint" jsonb DEFAULT '{}'::jsonb NOT NULL,
	"is_required" boolean NOT NULL,
	"audience" text NOT NULL,
	"limits" jsonb NOT NULL,
	"choices" jsonb NOT NULL,
	"position" integer NOT NULL,
	CONSTRAINT "product_fields_catalog_id_id_pk" PRIMARY KEY("catalog_id","id"),
	CONSTRAINT "product_fields_code" UNIQUE("catalog_id","code")
);
--> statement-breakpoint
ALTER TABLE "product_fields" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE TABLE "mail_templates" (
	"store_id" uuid DEFAULT nullif(current_setting('galleria.store', true), '')::uuid NOT NULL,
	"code" text NOT NULL,
	"language" text NOT NULL,
	"subject" text NOT NULL,
	"body" text NOT NULL,
	CONSTRAINT "mail_templates_store_id_code_language_pk" PRIMARY KEY("store_id","code","language")
);
--> statement-breakpoint
ALTER TABLE "mail_templates" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE TABLE "mall_mail_templates" (
	"code" text NOT NULL,
	"language" text NOT NULL,
	"subject" text NOT NULL,
	"body" text NOT NULL,
	CONSTRAINT "mall_mail_templates_code_language_pk" PRIMARY KEY("code","language")
);
--> statement-breakpoint
ALTER TABLE "mall_mail_templates" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE TABLE "archive_matches" (
	"store_id" uuid DEFAULT nullif(current_setting('galleria.store', true), '')::uuid NOT NULL,
	"original_id" uuid NOT NULL,
	"local_id" uuid NOT NULL,
	CONSTRAINT "archive_matches_store_id_original_id_pk" PRIMARY KEY("store_id","original_id")
);
--> statement-breakpoint
ALTER TABLE "archive_matches" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE TABLE "account_consents" (
	"store_id" uuid DEFAULT nullif(current_setting('galleria.store', true), '')::uuid NOT NULL,
	"pool_id" uuid DEFAULT nullif(current_setting('galleria.pool', true), '')::uuid NOT NULL,
	"customer_id" uuid NOT NULL,
	"asked_for" text,
	"confirmed_for" text,
	"has_unsubscribed" boolean DEFAULT false NOT NULL,
	CONSTRAINT "account_consents_store_id_customer_id_pk" PRIMARY KEY("store_id","customer_id")
);
--> statement-breakpoint
ALTER TABLE "account_consents" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE TABLE "mail_consents" (
	"store_id" uuid DEFAULT nullif(current_setting('galleria.store', true), '')::uuid NOT NULL,
	"id" uuid DEFAULT gen_random_uuid() NOT NULL,
	"email" text NOT NULL,
	"inbox" text GENERATED ALWAYS AS (regexp_replace(email, '[+][^@]*@', '@')) STORED NOT NULL,
	"status" text GENERATED ALWAYS AS (case when unsubscribed_at is not null then 'unsubscribed'
      when confirmed_at is not null then 'subscribed' when asked_at is not null then 'pending' else 'none' end) STORED NOT NULL,
	"language" text,
	"source" text,
	"stop_token" uuid DEFAULT gen_random_uuid() NOT NULL,
	"confirm_token" uuid,
	"asked_at" timestamp with time zone,
	"unanswered" integer DEFAULT 0 NOT NULL,
	"confirmed_at" timestamp with time zone,
	"confirmed_from" text,
	"unsubscribed_at" timestamp with time zone,
	"is_mailed" boolean DEFAULT false NOT NULL,
	"reminded_at" timestamp with time zone,
	CONSTRAINT "mail_consents_store_id_id_pk" PRIMARY KEY("store_id","id"),
	CONSTRAINT "mail_consents_email" UNIQUE("store_id","email"),
	CONSTRAINT "mail_consents_stop_token" UNIQUE("store_id","stop_token"),
	CONSTRAINT "mail_consents_confirm_token" UNIQUE("store_id","confirm_token")
);
--> statement-breakpoint
ALTER TABLE "mail_consents" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE TABLE "mailing_recipients" (
	"store_id" uuid DEFAULT nullif(current_setting('galleria.store', true), '')::uuid NOT NULL,
	"pool_id" uuid DEFAULT nullif(current_setting('galleria.pool', true), '')::uuid NOT NULL,
	"mailing_id" uuid NOT NULL,
	"consent_id" uuid NOT NULL,
	"customer_id" uuid,
	"outcome" text DEFAULT 'waiting' NOT NULL,
	"deferrals" integer DEFAULT 0 NOT NULL,
	"failure" text,
	CONSTRAINT "mailing_recipients_store_id_mailing_id_consent_id_pk" PRIMARY KEY("store_id","mailing_id","consent_id")
);
--> statement-breakpoint
ALTER TABLE "mailing_recipients" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE TABLE "mailing_targets" (
	"store_id" uuid DEFAULT nullif(current_setting('galleria.store', true), '')::uuid NOT NULL,
	"pool_id" uuid DEFAULT nullif(current_setting('galleria.pool', true), '')::uuid NOT NULL,
	"mailing_id" uuid NOT NULL,
	"customer_id" uuid,
	"group_id" uuid,
	"segment_id" uuid,
	"product_id" uuid,
	CONSTRAINT "mailing_targets_store_id_mailing_id_pk" PRIMARY KEY("store_id","mailing_id"),
	CONSTRAINT "mailing_targets_one" CHECK (num_nonnulls(customer_id, group_id, segment_id, product_id) = 1)
);
--> statement-breakpoint
ALTER TABLE "mailing_targets" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE TABLE "mailings" (
	"store_id" uuid DEFAULT nullif(current_setting('galleria.store', true), '')::uuid NOT NULL,
	"id" uuid DEFAULT gen_random_uuid() NOT NULL,
	"subject" text NOT NULL,
	"body" text NOT NULL,
	"image" text,
	"button_label" text NOT NULL,
	"button_link" text NOT NULL,
	"audience" text NOT NULL,
	"language" text,
	"revision" integer DEFAULT 1 NOT NULL,
	"status" text DEFAULT 'draft' NOT NULL,
	"recipients" integer,
	"resume_at" timestamp with time zone,
	"failure" text,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL,
	"started_at" timestamp with time zone,
	"ended_at" timestamp with time zone,
	CONSTRAINT "mailings_store_id_id_pk" PRIMARY KEY("store_id","id")
);
--> statement-breakpoint
ALTER TABLE "mailings" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE TABLE "product_notifications" (
	"store_id" uuid DEFAULT nullif(current_setting('galleria.store', true), '')::uuid NOT NULL,
	"id" uuid DEFAULT gen_random_uuid() NOT NULL,
	"subscriber_id" uuid NOT NULL,
	"kind" text NOT NULL,
	"product_id" uuid NOT NULL,
	"variant_id" uuid,
	"language" text NOT NULL,
	"currency" text NOT NULL,
	"known_prices" jsonb DEFAULT '{}'::jsonb NOT NULL,
	"mailed_at" timestamp with time zone,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL,
	CONSTRAINT "product_notifications_store_id_id_pk" PRIMARY KEY("store_id","id"),
	CONSTRAINT "product_notifications_once" UNIQUE NULLS NOT DISTINCT("store_id","subscriber_id","product_id","variant_id"),
	CONSTRAINT "product_notifications_kind" CHECK ((kind = 'stock') = (variant_id is not null))
);
--> statement-breakpoint
ALTER TABLE "product_notifications" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE TABLE "subscribers" (
	"store_id" uuid DEFAULT nullif(current_setting('galleria.store', true), '')::uuid NOT NULL,
	"pool_id" uuid DEFAULT nullif(current_setting('galleria.pool', true), '')::uuid NOT NULL,
	"id" uuid DEFAULT gen_random_uuid() NOT NULL,
	"stop_token" uuid DEFAULT gen_random_uuid() NOT NULL,
	"customer_id" uuid,
	"email" text,
	"active_at" timestamp with time zone NOT NULL,
	CONSTRAINT "subscribers_store_id_id_pk" PRIMARY KEY("store_id","id"),
	CONSTRAINT "subscribers_token" UNIQUE("store_id","stop_token"),
	CONSTRAINT "subscribers_once" UNIQUE NULLS NOT DISTINCT("store_id","customer_id","email"),
	CONSTRAINT "subscribers_customer_or_guest" CHECK ((customer_id is null) <> (email is null))
);
--> statement-breakpoint
ALTER TABLE "subscribers" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE TABLE "cart_reminders" (
	"store_id" uuid DEFAULT nullif(current_setting('galleria.store', true), '')::uuid NOT NULL,
	"cart_id" uuid NOT NULL,
	"token" uuid DEFAULT gen_random_uuid() NOT NULL,
	CONSTRAINT "cart_reminders_store_id_cart_id_pk" PRIMARY KEY("store_id","cart_id"),
	CONSTRAINT "cart_reminders_token" UNIQUE("store_id","token")
);
--> statement-breakpoint
ALTER TABLE "cart_reminders" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE TABLE "reminder_settings" (
	"store_id" uuid DEFAULT nullif(current_setting('galleria.store', true), '')::uuid NOT NULL,
	"is_on" boolean NOT NULL,
	"delay_hours" integer NOT NULL,
	"audience" text NOT NULL,
	CONSTRAINT "reminder_settings_store_id_pk" PRIMARY KEY("store_id")
);
--> statement-breakpoint
ALTER TABLE "reminder_settings" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE TABLE "wish_list_items" (
	"store_id" uuid DEFAULT nullif(current_setting('galleria.store', true), '')::uuid NOT NULL,
	"id" uuid DEFAULT gen_random_uuid() NOT NULL,
	"wish_list_id" uuid NOT NULL,
	"product_id" uuid NOT NULL,
	"variant_id" uuid NOT NULL,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL,
	CONSTRAINT "wish_list_items_store_id_id_pk" PRIMARY KEY("store_id","id"),
	CONSTRAINT "wish_list_items_once" UNIQUE("store_id","wish_list_id","variant_id")
);
--> statement-breakpoint
ALTER TABLE "wish_list_items" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE TABLE "wish_lists" (
	"store_id" uuid DEFAULT nullif(current_setting('galleria.store', true), '')::uuid NOT NULL,
	"pool_id" uuid DEFAULT nullif(current_setting('galleria.pool', true), '')::uuid NOT NULL,
	"id" uuid DEFAULT gen_random_uuid() NOT NULL,
	"customer_id" uuid NOT NULL,
	"name" text NOT NULL,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL,
	CONSTRAINT "wish_lists_store_id_id_pk" PRIMARY KEY("store_id","id")
);
--> statement-breakpoint
ALTER TABLE "wish_lists" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE TABLE "documents" (
	"store_id" uuid DEFAULT nullif(current_setting('galleria.store', true), '')::uuid NOT NULL,
	"id" uuid DEFAULT gen_random_uuid() NOT NULL,
	"order_id" uuid NOT NULL,
	"kind" text NOT NULL,
	"counted" integer NOT NULL,
	"number" text NOT NULL,
	"total" bigint NOT NULL,
	"tax" bigint NOT NULL,
	"particulars" jsonb NOT NULL,
	"own_bands" jsonb NOT NULL,
	"credited_parts" jsonb DEFAULT '[]'::jsonb NOT NULL,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL,
	CONSTRAINT "documents_store_id_id_pk" PRIMARY KEY("store_id","id"),
	CONSTRAINT "documents_counted" UNIQUE("store_id","kind","counted"),
	CONSTRAINT "documents_signs" CHECK (total >= 0 and (kind = 'credit-note' or tax between 0 and total))
);
--> statement-breakpoint
ALTER TABLE "documents" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE TABLE "order_downloads" (
	"store_id" uuid DEFAULT nullif(current_setting('galleria.store', true), '')::uuid NOT NULL,
	"id" uuid DEFAULT gen_random_uuid() NOT NULL,
	"order_id" uuid NOT NULL,
	"line_id" uuid NOT NULL,
	"file_id" uuid NOT NULL,
	"name" text NOT NULL,
	"content_key" text NOT NULL,
	"media_type" text NOT NULL,
	"bytes" bigint NOT NULL,
	"is_inline" boolean NOT NULL,
	"days" integer,
	"max_downloads" integer,
	"used" integer DEFAULT 0 NOT NULL,
	"last_used_at" timestamp with time zone,
	"released_at" timestamp with time zone,
	CONSTRAINT "order_downloads_store_id_id_pk" PRIMARY KEY("store_id","id"),
	CONSTRAINT "order_downloads_within_limit" CHECK (used >= 0 and used <= max_downloads)
);
--> statement-breakpoint
ALTER TABLE "order_downloads" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE TABLE "gift_card_entries" (
	"store_id" uuid DEFAULT nullif(current_setting('galleria.store', true), '')::uuid NOT NULL,
	"card_id" uuid NOT NULL,
	"sequence" bigint GENERATED BY DEFAULT AS IDENTITY (sequence name "gift_card_entries_sequence_seq" INCREMENT BY 1 MINVALUE 1 MAXVALUE 9223372036854775807 START WITH 1 CACHE 1),
	"reason" text NOT NULL,
	"change" bigint NOT NULL,
	"balance" bigint NOT NULL,
	"order_id" uuid,
	"staff" text,
	"note" text DEFAULT '' NOT NULL,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL,
	CONSTRAINT "gift_card_entries_store_id_card_id_sequence_pk" PRIMARY KEY("store_id","card_id","sequence")
);
--> statement-breakpoint
ALTER TABLE "gift_card_entries" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE TABLE "gifts" (
	"store_id" uuid DEFAULT nullif(current_setting('galleria.store', true), '')::uuid NOT NULL,
	"id" uuid DEFAULT gen_random_uuid() NOT NULL,
	"kind" text NOT NULL,
	"order_id" uuid,
	"line_id" uuid,
	"unit" integer DEFAULT 0 NOT NULL,
	"promotion_id" uuid,
	"offer" text DEFAULT '' NOT NULL,
	"currency" text NOT NULL,
	"value" bigint NOT NULL,
	"language" text NOT NULL,
	"sender_name" text DEFAULT '' NOT NULL,
	"recipient_name" text DEFAULT '' NOT NULL,
	"email" text,
	"message" text DEFAULT '' NOT NULL,
	"issued_at" timestamp with time zone,
	"card_id" uuid,
	"coupon_id" uuid,
	"ending" text,
	"taken_back" bigint DEFAULT 0 NOT NULL,
	"voided_at" timestamp with time zone,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL,
	CONSTRAINT "gifts_store_id_id_pk" PRIMARY KEY("store_id","id"),
	CONSTRAINT "gifts_one_per_unit" UNIQUE("store_id","line_id","unit"),
	CONSTRAINT "gifts_one_code" CHECK (num_nonnulls(card_id, coupon_id) = num_nonnulls(issued_at)),
	CONSTRAINT "gifts_signs" CHECK (value >= 0 and taken_back between 0 and case when kind = 'card' then value else 1 end)
);
--> statement-breakpoint
ALTER TABLE "gifts" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE TABLE "gateway_exchanges" (
	"store_id" uuid DEFAULT nullif(current_setting('galleria.store', true), '')::uuid NOT NULL,
	"id" uuid DEFAULT gen_random_uuid() NOT NULL,
	"sequence" bigint GENERATED BY DEFAULT AS IDENTITY (sequence name "gateway_exchanges_sequence_seq" INCREMENT BY 1 MINVALUE 1 MAXVALUE 9223372036854775807 START WITH 1 CACHE 1),
	"method" text NOT NULL,
	"order_id" uuid,
	"kind" text NOT NULL,
	"outcome" text NOT NULL,
	"summary" text NOT NULL,
	"event_id" text,
	"sent" text NOT NULL,
	"answer" text NOT NULL,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL,
	CONSTRAINT "gateway_exchanges_store_id_id_pk" PRIMARY KEY("store_id","id")
);
--> statement-breakpoint
ALTER TABLE "gateway_exchanges" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE TABLE "payments" (
	"store_id" uuid DEFAULT nullif(current_setting('galleria.store', true), '')::uuid NOT NULL,
	"id" uuid DEFAULT gen_random_uuid() NOT NULL,
	"order_id" uuid NOT NULL,
	"sequence" bigint GENERATED BY DEFAULT AS IDENTITY (sequence name "payments_sequence_seq" INCREMENT BY 1 MINVALUE 1 MAXVALUE 9223372036854775807 START WITH 1 CACHE 1),
	"method_id" uuid,
	"gift_card_id" uuid,
	"method_name" text NOT NULL,
	"status" text NOT NULL,
	"amount" bigint NOT NULL,
	"received" bigint DEFAULT 0 NOT NULL,
	"reserved" bigint DEFAULT 0 NOT NULL,
	"reference" text,
	"capture_reference" text,
	"redirect_url" text,
	"is_test" boolean DEFAULT false NOT NULL,
	"expires_at" timestamp with time zone,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL,
	CONSTRAINT "payments_store_id_id_pk" PRIMARY KEY("store_id","id"),
	CONSTRAINT "payments_never_over_refunded" CHECK (amount > 0 and reserved between 0 and received)
);
--> statement-breakpoint
ALTER TABLE "payments" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE TABLE "refunds" (
	"store_id" uuid DEFAULT nullif(current_setting('galleria.store', true), '')::uuid NOT NULL,
	"id" uuid DEFAULT gen_random_uuid() NOT NULL,
	"order_id" uuid NOT NULL,
	"payment_id" uuid NOT NULL,
	"status" text NOT NULL,
	"by_hand" boolean NOT NULL,
	"amount" bigint NOT NULL,
	"against" text NOT NULL,
	"download_lines" uuid[] DEFAULT '{}' NOT NULL,
	"gift_lines" uuid[] DEFAULT '{}' NOT NULL,
	"reason" text NOT NULL,
	"notify" boolean NOT NULL,
	"reference" text,
	"recorded_by" text NOT NULL,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL,
	CONSTRAINT "refunds_store_id_id_pk" PRIMARY KEY("store_id","id"),
	CONSTRAINT "refunds_sign" CHECK (amount > 0)
);
--> statement-breakpoint
ALTER TABLE "refunds" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE TABLE "registry_order_lines" (
	"store_id" uuid DEFAULT nullif(current_setting('galleria.store', true), '')::uuid NOT NULL,
	"order_id" uuid NOT NULL,
	"line_id" uuid NOT NULL,
	"item_id" uuid NOT NULL,
	"quantity" integer NOT NULL,
	"received" integer DEFAULT 0 NOT NULL,
	"unpaid" integer DEFAULT 0 NOT NULL,
	CONSTRAINT "registry_order_lines_store_id_order_id_line_id_item_id_pk" PRIMARY KEY("store_id","order_id","line_id","item_id"),
	CONSTRAINT "registry_order_lines_within_quantity" CHECK (least(received, unpaid) >= 0 and received + unpaid <= quantity)
);
--> statement-breakpoint
ALTER TABLE "registry_order_lines" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE TABLE "return_lines" (
	"store_id" uuid DEFAULT nullif(current_setting('galleria.store', true), '')::uuid NOT NULL,
	"return_id" uuid NOT NULL,
	"line_id" uuid NOT NULL,
	"quantity" integer NOT NULL,
	"refund" bigint NOT NULL,
	"tax" bigint NOT NULL,
	CONSTRAINT "return_lines_store_id_return_id_line_id_pk" PRIMARY KEY("store_id","return_id","line_id"),
	CONSTRAINT "return_lines_signs" CHECK (quantity > 0 and least(refund, tax) >= 0)
);
--> statement-breakpoint
ALTER TABLE "return_lines" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE TABLE "returns" (
	"store_id" uuid DEFAULT nullif(current_setting('galleria.store', true), '')::uuid NOT NULL,
	"id" uuid DEFAULT gen_random_uuid() NOT NULL,
	"order_id" uuid NOT NULL,
	"rma" text NOT NULL,
	"status" text NOT NULL,
	"reason" text NOT NULL,
	"restocked" boolean DEFAULT false NOT NULL,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL,
	CONSTRAINT "returns_store_id_id_pk" PRIMARY KEY("store_id","id"),
	CONSTRAINT "returns_rma" UNIQUE("store_id","rma")
);
--> statement-breakpoint
ALTER TABLE "returns" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE TABLE "counters" (
	"store_id" uuid DEFAULT nullif(current_setting('galleria.store', true), '')::uuid NOT NULL,
	"kind" text NOT NULL,
	"last_number" integer NOT NULL,
	CONSTRAINT "counters_store_id_kind_pk" PRIMARY KEY("store_id","kind")
);
--> statement-breakpoint
ALTER TABLE "counters" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE TABLE "order_events" (
	"store_id" uuid DEFAULT nullif(current_setting('galleria.store', true), '')::uuid NOT NULL,
	"order_id" uuid NOT NULL,
	"sequence" bigint GENERATED BY DEFAULT AS IDENTITY (sequence name "order_events_sequence_seq" INCREMENT BY 1 MINVALUE 1 MAXVALUE 9223372036854775807 START WITH 1 CACHE 1),
	"kind" text NOT NULL,
	"facts" jsonb DEFAULT '{}'::jsonb NOT NULL,
	"comment" text DEFAULT '' NOT NULL,
	"notified" boolean DEFAULT false NOT NULL,
	"staff" text,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL,
	CONSTRAINT "order_events_store_id_order_id_sequence_pk" PRIMARY KEY("store_id","order_id","sequence")
);
--> statement-breakpoint
ALTER TABLE "order_events" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE TABLE "order_lines" (
	"store_id" uuid DEFAULT nullif(current_setting('galleria.store', true), '')::uuid NOT NULL,
	"id" uuid DEFAULT gen_random_uuid() NOT NULL,
	"order_id" uuid NOT NULL,
	"position" integer NOT NULL,
	"variant_id" uuid NOT NULL,
	"slug" text NOT NULL,
	"name" text NOT NULL,
	"options" jsonb NOT NULL,
	"sku" text,
	"image" text,
	"tax_class" text NOT NULL,
	"rates" jsonb NOT NULL,
	"shipping" text NOT NULL,
	"weight_grams" integer,
	"quantity" integer NOT NULL,
	"unit_price" bigint NOT NULL,
	"list_price" bigint,
	"discount" bigint NOT NULL,
	"discounts" jsonb DEFAULT '[]'::jsonb NOT NULL,
	"tax" bigint NOT NULL,
	"total" bigint NOT NULL,
	"took_stock" boolean NOT NULL,
	"parts" jsonb DEFAULT '[]'::jsonb NOT NULL,
	"was_back_ordered" boolean NOT NULL,
	"returned" integer DEFAULT 0 NOT NULL,
	CONSTRAINT "order_lines_store_id_id_pk" PRIMARY KEY("store_id","id"),
	CONSTRAINT "order_lines_position" UNIQUE("store_id","order_id","position"),
	CONSTRAINT "order_lines_signs" CHECK (quantity > 0 and least(unit_price, discount, tax, total) >= 0),
	CONSTRAINT "order_lines_discount_within_amount" CHECK (discount <= unit_price * quantity),
	CONSTRAINT "order_lines_returned" CHECK (returned between 0 and quantity)
);
--> statement-breakpoint
ALTER TABLE "order_lines" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE TABLE "order_statuses" (
	"store_id" uuid DEFAULT nullif(current_setting('galleria.store', true), '')::uuid NOT NULL,
	"code" text NOT NULL,
	"name" jsonb DEFAULT '{}'::jsonb NOT NULL,
	"stage" text NOT NULL,
	"next" jsonb NOT NULL,
	"position" integer NOT NULL,
	CONSTRAINT "order_statuses_store_id_code_pk" PRIMARY KEY("store_id","code")
);
--> statement-breakpoint
ALTER TABLE "order_statuses" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE TABLE "orders" (
	"store_id" uuid DEFAULT nullif(current_setting('galleria.store', true), '')::uuid NOT NULL,
	"pool_id" uuid DEFAULT nullif(current_setting('galleria.pool', true), '')::uuid NOT NULL,
	"id" uuid DEFAULT gen_random_uuid() NOT NULL,
	"key" uuid DEFAULT gen_random_uuid() NOT NULL,
	"number" text NOT NULL,
	"imported_as" text,
	"cart_id" uuid NOT NULL,
	"customer_id" uuid,
	"status" text NOT NULL,
	"stage" text NOT NULL,
	"email" text NOT NULL,
	"language" text NOT NULL,
	"currency" text NOT NULL,
	"exchange_rate" numeric DEFAULT '1' NOT NULL,
	"extra_digits" integer DEFAULT 0 NOT NULL,
	"prices_include_tax" boolean NOT NULL,
	"tax_exemption" text,
	"shipping_address" jsonb,
	"concealed_address" jsonb,
	"billing_address" jsonb NOT NULL,
	"shipping_method" text,
	"shipping_name" text NOT NULL,
	"shipping_instructions" text NOT NULL,
	"payment_method" text,
	"payment_name" text NOT NULL,
	"payment_instructions" text NOT NULL,
	"note" text NOT NULL,
	"accepted_terms" text,
	"subtotal" bigint NOT NULL,
	"discount" bigint NOT NULL,
	"shipping" bigint NOT NULL,
	"fees" bigint NOT NULL,
	"tax" bigint NOT NULL,
	"total" bigint NOT NULL,
	"taxes" jsonb NOT NULL,
	"extras" jsonb NOT NULL,
	"promotions" jsonb DEFAULT '[]'::jsonb NOT NULL,
	"total_rows" jsonb NOT NULL,
	"paid" bigint DEFAULT 0 NOT NULL,
	"refunded" bigint DEFAULT 0 NOT NULL,
	"credited" bigint DEFAULT 0 NOT NULL,
	"payment_status" text GENERATED ALWAYS AS (case when imported_as is not null then 'imported'
      when paid = 0 and credited = total then 'nothing-due' when paid = 0 then 'unpaid'
      when refunded = paid then 'refunded' when refunded > 0 then 'partly-refunded'
      when paid < total - credited then 'partly-paid' else 'paid' end) STORED NOT NULL,
	"attention" text,
	"placed_by" text,
	"tracking_number" text,
	"tracking_url" text NOT NULL,
	"custom_fields" jsonb DEFAULT '[]'::jsonb NOT NULL,
	"shipping_fields" jsonb DEFAULT '[]'::jsonb NOT NULL,
	"billing_fields" jsonb DEFAULT '[]'::jsonb NOT NULL,
	"hold_until" timestamp with time zone,
	"follow_up_at" timestamp with time zone,
	"confirmed_at" timestamp with time zone,
	"is_counted" boolean DEFAULT false NOT NULL,
	"shipped_at" timestamp with time zone,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL,
	CONSTRAINT "orders_store_id_id_pk" PRIMARY KEY("store_id","id"),
	CONSTRAINT "orders_key" UNIQUE("store_id","key"),
	CONSTRAINT "orders_number" UNIQUE("store_id","number"),
	CONSTRAINT "orders_one_per_cart" UNIQUE("store_id","cart_id"),
	CONSTRAINT "orders_signs" CHECK (least(subtotal, discount, shipping, fees, tax, total) >= 0 and exchange_rate > 0),
	CONSTRAINT "orders_add_up" CHECK (total = subtotal - discount + shipping + fees + case when prices_include_tax then 0 else tax end),
	CONSTRAINT "orders_refunds_within_payments" CHECK (refunded between 0 and paid),
	CONSTRAINT "orders_credit_within_total" CHECK (credited between 0 and total)
);
--> statement-breakpoint
ALTER TABLE "orders" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE TABLE "order_tallies" (
	"store_id" uuid DEFAULT nullif(current_setting('galleria.store', true), '')::uuid NOT NULL,
	"status" text NOT NULL,
	"payment_status" text NOT NULL,
	"needs_attention" boolean NOT NULL,
	"needs_shipping" boolean NOT NULL,
	"needs_refund" boolean NOT NULL,
	"change" integer NOT NULL
);
--> statement-breakpoint
ALTER TABLE "order_tallies" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE TABLE "gift_cards" (
	"store_id" uuid DEFAULT nullif(current_setting('galleria.store', true), '')::uuid NOT NULL,
	"id" uuid DEFAULT gen_random_uuid() NOT NULL,
	"code_hash" text NOT NULL,
	"sealed_code" text,
	"ending" text NOT NULL,
	"currency" text NOT NULL,
	"balance" bigint DEFAULT 0 NOT NULL,
	"shortfall" bigint DEFAULT 0 NOT NULL,
	"is_void" boolean DEFAULT false NOT NULL,
	CONSTRAINT "gift_cards_store_id_id_pk" PRIMARY KEY("store_id","id"),
	CONSTRAINT "gift_cards_code" UNIQUE("store_id","code_hash"),
	CONSTRAINT "gift_cards_never_overspent" CHECK (balance >= 0 and shortfall >= 0 and (balance = 0 or not is_void))
);
--> statement-breakpoint
ALTER TABLE "gift_cards" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE TABLE "gift_ties" (
	"store_id" uuid DEFAULT nullif(current_setting('galleria.store', true), '')::uuid NOT NULL,
	"id" uuid DEFAULT gen_random_uuid() NOT NULL,
	"product_id" uuid NOT NULL,
	"variant_id" uuid,
	"kind" text NOT NULL,
	"promotion_id" uuid,
	CONSTRAINT "gift_ties_store_id_id_pk" PRIMARY KEY("store_id","id"),
	CONSTRAINT "gift_ties_once" UNIQUE NULLS NOT DISTINCT("store_id","product_id","variant_id"),
	CONSTRAINT "gift_ties_kind" CHECK ((kind = 'certificate') = (promotion_id is not null))
);
--> statement-breakpoint
ALTER TABLE "gift_ties" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE TABLE "coupons" (
	"store_id" uuid DEFAULT nullif(current_setting('galleria.store', true), '')::uuid NOT NULL,
	"id" uuid DEFAULT gen_random_uuid() NOT NULL,
	"promotion_id" uuid NOT NULL,
	"code" text NOT NULL,
	"active" boolean DEFAULT true NOT NULL,
	"max_uses" integer,
	"uses" integer DEFAULT 0 NOT NULL,
	"starts_at" timestamp with time zone,
	"ends_at" timestamp with time zone,
	"is_sold" boolean DEFAULT false NOT NULL,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL,
	CONSTRAINT "coupons_store_id_id_pk" PRIMARY KEY("store_id","id"),
	CONSTRAINT "coupons_code" UNIQUE("store_id","code"),
	CONSTRAINT "coupons_never_overspent" CHECK (uses >= 0 and uses <= max_uses),
	CONSTRAINT "coupons_end_after_start" CHECK (ends_at > starts_at)
);
--> statement-breakpoint
ALTER TABLE "coupons" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE TABLE "promotion_categories" (
	"store_id" uuid DEFAULT nullif(current_setting('galleria.store', true), '')::uuid NOT NULL,
	"promotion_id" uuid NOT NULL,
	"excluded" boolean NOT NULL,
	"category_id" uuid NOT NULL,
	CONSTRAINT "promotion_categories_once" PRIMARY KEY("store_id","promotion_id","category_id")
);
--> statement-breakpoint
ALTER TABLE "promotion_categories" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE TABLE "promotion_customers" (
	"store_id" uuid DEFAULT nullif(current_setting('galleria.store', true), '')::uuid NOT NULL,
	"promotion_id" uuid NOT NULL,
	"excluded" boolean NOT NULL,
	"pool_id" uuid DEFAULT nullif(current_setting('galleria.pool', true), '')::uuid NOT NULL,
	"customer_id" uuid NOT NULL,
	CONSTRAINT "promotion_customers_once" PRIMARY KEY("store_id","promotion_id","customer_id")
);
--> statement-breakpoint
ALTER TABLE "promotion_customers" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE TABLE "promotion_groups" (
	"store_id" uuid DEFAULT nullif(current_setting('galleria.store', true), '')::uuid NOT NULL,
	"promotion_id" uuid NOT NULL,
	"excluded" boolean NOT NULL,
	"pool_id" uuid DEFAULT nullif(current_setting('galleria.pool', true), '')::uuid NOT NULL,
	"group_id" uuid NOT NULL,
	CONSTRAINT "promotion_groups_once" PRIMARY KEY("store_id","promotion_id","group_id")
);
--> statement-breakpoint
ALTER TABLE "promotion_groups" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE TABLE "promotion_manufacturers" (
	"store_id" uuid DEFAULT nullif(current_setting('galleria.store', true), '')::uuid NOT NULL,
	"promotion_id" uuid NOT NULL,
	"excluded" boolean NOT NULL,
	"catalog_id" uuid DEFAULT nullif(current_setting('galleria.catalog', true), '')::uuid NOT NULL,
	"manufacturer_id" uuid NOT NULL,
	CONSTRAINT "promotion_manufacturers_once" PRIMARY KEY("store_id","promotion_id","manufacturer_id")
);
--> statement-breakpoint
ALTER TABLE "promotion_manufacturers" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE TABLE "promotion_products" (
	"store_id" uuid DEFAULT nullif(current_setting('galleria.store', true), '')::uuid NOT NULL,
	"promotion_id" uuid NOT NULL,
	"excluded" boolean NOT NULL,
	"product_id" uuid NOT NULL,
	"option_name" text DEFAULT '' NOT NULL,
	"option_value" text DEFAULT '' NOT NULL,
	CONSTRAINT "promotion_products_once" PRIMARY KEY("store_id","promotion_id","excluded","product_id","option_name","option_value")
);
--> statement-breakpoint
ALTER TABLE "promotion_products" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE TABLE "promotion_segments" (
	"store_id" uuid DEFAULT nullif(current_setting('galleria.store', true), '')::uuid NOT NULL,
	"promotion_id" uuid NOT NULL,
	"excluded" boolean NOT NULL,
	"segment_id" uuid NOT NULL,
	CONSTRAINT "promotion_segments_once" PRIMARY KEY("store_id","promotion_id","segment_id")
);
--> statement-breakpoint
ALTER TABLE "promotion_segments" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE TABLE "promotion_uses" (
	"store_id" uuid DEFAULT nullif(current_setting('galleria.store', true), '')::uuid NOT NULL,
	"pool_id" uuid DEFAULT nullif(current_setting('galleria.pool', true), '')::uuid NOT NULL,
	"order_id" uuid NOT NULL,
	"promotion_id" uuid NOT NULL,
	"email" text NOT NULL,
	"customer_id" uuid,
	CONSTRAINT "promotion_uses_store_id_order_id_promotion_id_pk" PRIMARY KEY("store_id","order_id","promotion_id")
);
--> statement-breakpoint
ALTER TABLE "promotion_uses" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE TABLE "promotions" (
	"store_id" uuid DEFAULT nullif(current_setting('galleria.store', true), '')::uuid NOT NULL,
	"id" uuid DEFAULT gen_random_uuid() NOT NULL,
	"name" jsonb DEFAULT '{}'::jsonb NOT NULL,
	"module" text NOT NULL,
	"settings" jsonb NOT NULL,
	"active" boolean DEFAULT true NOT NULL,
	"exclusive" boolean DEFAULT false NOT NULL,
	"starts_at" timestamp with time zone,
	"ends_at" timestamp with time zone,
	"needs_coupon" boolean DEFAULT false NOT NULL,
	"minimum_order" bigint DEFAULT 0 NOT NULL,
	"minimum_quantity" integer DEFAULT 0 NOT NULL,
	"minimum_per_product" integer DEFAULT 0 NOT NULL,
	"uses_per_customer" integer,
	"limited_to" jsonb DEFAULT '[]'::jsonb NOT NULL,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL,
	CONSTRAINT "promotions_store_id_id_pk" PRIMARY KEY("store_id","id"),
	CONSTRAINT "promotions_end_after_start" CHECK (ends_at > starts_at),
	CONSTRAINT "promotions_signs" CHECK (least(minimum_order, minimum_quantity, minimum_per_product) >= 0 and uses_per_customer > 0)
);
--> statement-breakpoint
ALTER TABLE "promotions" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE TABLE "delivery_areas" (
	"store_id" uuid DEFAULT nullif(current_setting('galleria.store', true), '')::uuid NOT NULL,
	"code" text NOT NULL,
	"name" text NOT NULL,
	"countries" jsonb NOT NULL,
	"regions" jsonb NOT NULL,
	"postcodes" jsonb NOT NULL,
	CONSTRAINT "delivery_areas_store_id_code_pk" PRIMARY KEY("store_id","code")
);
--> statement-breakpoint
ALTER TABLE "delivery_areas" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE TABLE "method_secrets" (
	"store_id" uuid DEFAULT nullif(current_setting('galleria.store', true), '')::uuid NOT NULL,
	"method_id" uuid NOT NULL,
	"sealed_secrets" text NOT NULL,
	CONSTRAINT "method_secrets_store_id_method_id_pk" PRIMARY KEY("store_id","method_id")
);
--> statement-breakpoint
ALTER TABLE "method_secrets" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE TABLE "methods" (
	"store_id" uuid DEFAULT nullif(current_setting('galleria.store', true), '')::uuid NOT NULL,
	"id" uuid DEFAULT gen_random_uuid() NOT NULL,
	"kind" text NOT NULL,
	"code" text NOT NULL,
	"module" text NOT NULL,
	"name" jsonb DEFAULT '{}'::jsonb NOT NULL,
	"description" jsonb DEFAULT '{}'::jsonb NOT NULL,
	"enabled" boolean DEFAULT true NOT NULL,
	"position" integer DEFAULT 0 NOT NULL,
	"area" text,
	"tax_class" text,
	"settings" jsonb DEFAULT '{}'::jsonb NOT NULL,
	CONSTRAINT "methods_store_id_id_pk" PRIMARY KEY("store_id","id"),
	CONSTRAINT "methods_code" UNIQUE("store_id","kind","code")
);
--> statement-breakpoint
ALTER TABLE "methods" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE TABLE "missed_searches" (
	"store_id" uuid DEFAULT nullif(current_setting('galleria.store', true), '')::uuid NOT NULL,
	"day" date NOT NULL,
	"words" text NOT NULL,
	"searches" integer NOT NULL,
	CONSTRAINT "missed_searches_store_id_day_words_pk" PRIMARY KEY("store_id","day","words")
);
--> statement-breakpoint
ALTER TABLE "missed_searches" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE TABLE "search_changes" (
	"store_id" uuid DEFAULT nullif(current_setting('galleria.store', true), '')::uuid NOT NULL,
	"sequence" bigint GENERATED ALWAYS AS IDENTITY (sequence name "search_changes_sequence_seq" INCREMENT BY 1 MINVALUE 1 MAXVALUE 9223372036854775807 START WITH 1 CACHE 1),
	"product_id" uuid,
	CONSTRAINT "search_changes_store_id_sequence_pk" PRIMARY KEY("store_id","sequence")
);
--> statement-breakpoint
ALTER TABLE "search_changes" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE TABLE "search_indexes" (
	"store_id" uuid DEFAULT nullif(current_setting('galleria.store', true), '')::uuid NOT NULL,
	"built_at" timestamp with time zone,
	"updated_at" timestamp with time zone,
	"rebuilds_wanted" integer DEFAULT 0 NOT NULL,
	"has_failed" boolean DEFAULT false NOT NULL,
	CONSTRAINT "search_indexes_store_id_pk" PRIMARY KEY("store_id")
);
--> statement-breakpoint
ALTER TABLE "search_indexes" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE TABLE "search_synonyms" (
	"store_id" uuid DEFAULT nullif(current_setting('galleria.store', true), '')::uuid NOT NULL,
	"id" uuid DEFAULT gen_random_uuid() NOT NULL,
	"words" text[] NOT NULL,
	"folded" text[] NOT NULL,
	CONSTRAINT "search_synonyms_store_id_id_pk" PRIMARY KEY("store_id","id")
);
--> statement-breakpoint
ALTER TABLE "search_synonyms" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE TABLE "search_words" (
	"catalog_id" uuid DEFAULT nullif(current_setting('galleria.catalog', true), '')::uuid NOT NULL,
	"word" text NOT NULL
);
--> statement-breakpoint
ALTER TABLE "search_words" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE TABLE "customer_tag_values" (
	"store_id" uuid DEFAULT nullif(current_setting('galleria.store', true), '')::uuid NOT NULL,
	"pool_id" uuid DEFAULT nullif(current_setting('galleria.pool', true), '')::uuid NOT NULL,
	"tag_id" uuid NOT NULL,
	"customer_id" uuid NOT NULL,
	"value" jsonb NOT NULL,
	"folded" text,
	CONSTRAINT "customer_tag_values_store_id_tag_id_customer_id_pk" PRIMARY KEY("store_id","tag_id","customer_id")
);
--> statement-breakpoint
ALTER TABLE "customer_tag_values" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE TABLE "customer_tags" (
	"store_id" uuid DEFAULT nullif(current_setting('galleria.store', true), '')::uuid NOT NULL,
	"id" uuid DEFAULT gen_random_uuid() NOT NULL,
	"code" text NOT NULL,
	"name" text NOT NULL,
	"type" text NOT NULL,
	"most" integer,
	CONSTRAINT "customer_tags_store_id_id_pk" PRIMARY KEY("store_id","id"),
	CONSTRAINT "customer_tags_code" UNIQUE("store_id","code"),
	CONSTRAINT "customer_tags_lists_are_bounded" CHECK ((type = 'integers') = (most is not null))
);
--> statement-breakpoint
ALTER TABLE "customer_tags" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE TABLE "segment_targets" (
	"store_id" uuid DEFAULT nullif(current_setting('galleria.store', true), '')::uuid NOT NULL,
	"segment_id" uuid NOT NULL,
	"slot" integer NOT NULL,
	"catalog_id" uuid DEFAULT nullif(current_setting('galleria.catalog', true), '')::uuid NOT NULL,
	"product_id" uuid,
	"category_id" uuid,
	"manufacturer_id" uuid,
	"tag_id" uuid,
	CONSTRAINT "segment_targets_store_id_segment_id_slot_pk" PRIMARY KEY("store_id","segment_id","slot"),
	CONSTRAINT "segment_targets_one_thing" CHECK (num_nonnulls(product_id, category_id, manufacturer_id, tag_id) = 1)
);
--> statement-breakpoint
ALTER TABLE "segment_targets" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE TABLE "segments" (
	"store_id" uuid DEFAULT nullif(current_setting('galleria.store', true), '')::uuid NOT NULL,
	"id" uuid DEFAULT gen_random_uuid() NOT NULL,
	"name" text NOT NULL,
	"expression" jsonb DEFAULT '{"match":"any","conditions":[]}'::jsonb NOT NULL,
	CONSTRAINT "segments_store_id_id_pk" PRIMARY KEY("store_id","id")
);
--> statement-breakpoint
ALTER TABLE "segments" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE TABLE "shopper_profiles" (
	"store_id" uuid DEFAULT nullif(current_setting('galleria.store', true), '')::uuid NOT NULL,
	"pool_id" uuid DEFAULT nullif(current_setting('galleria.pool', true), '')::uuid NOT NULL,
	"id" uuid DEFAULT gen_random_uuid() NOT NULL,
	"customer_id" uuid,
	"token_hash" text,
	"birth_date" date,
	"gender" text,
	"signed_in_at" timestamp with time zone,
	"last_search" text,
	"searched_at" timestamp with time zone,
	"browsed_at" timestamp with time zone,
	CONSTRAINT "shopper_profiles_store_id_id_pk" PRIMARY KEY("store_id","id"),
	CONSTRAINT "shopper_profiles_once" UNIQUE("store_id","customer_id"),
	CONSTRAINT "shopper_profiles_token" UNIQUE("store_id","token_hash"),
	CONSTRAINT "shopper_profiles_one_owner" CHECK (num_nonnulls(customer_id, token_hash) = 1)
);
--> statement-breakpoint
ALTER TABLE "shopper_profiles" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE TABLE "shopper_views" (
	"store_id" uuid DEFAULT nullif(current_setting('galleria.store', true), '')::uuid NOT NULL,
	"profile_id" uuid NOT NULL,
	"catalog_id" uuid DEFAULT nullif(current_setting('galleria.catalog', true), '')::uuid NOT NULL,
	"product_id" uuid,
	"category_id" uuid,
	"manufacturer_id" uuid,
	"viewed_at" timestamp with time zone NOT NULL,
	CONSTRAINT "shopper_views_once" UNIQUE NULLS NOT DISTINCT("store_id","profile_id","product_id","category_id","manufacturer_id"),
	CONSTRAINT "shopper_views_one_thing" CHECK (num_nonnulls(product_id, category_id, manufacturer_id) = 1)
);
--> statement-breakpoint
ALTER TABLE "shopper_views" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE TABLE "tax_areas" (
	"pool_id" uuid DEFAULT nullif(current_setting('galleria.pool', true), '')::uuid NOT NULL,
	"id" uuid DEFAULT gen_random_uuid() NOT NULL,
	"name" text NOT NULL,
	"countries" jsonb NOT NULL,
	"regions" jsonb NOT NULL,
	"postcodes" jsonb NOT NULL,
	CONSTRAINT "tax_areas_pool_id_id_pk" PRIMARY KEY("pool_id","id")
);
--> statement-breakpoint
ALTER TABLE "tax_areas" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE TABLE "tax_classes" (
	"pool_id" uuid DEFAULT nullif(current_setting('galleria.pool', true), '')::uuid NOT NULL,
	"id" uuid DEFAULT gen_random_uuid() NOT NULL,
	"code" text NOT NULL,
	"name" text NOT NULL,
	CONSTRAINT "tax_classes_pool_id_id_pk" PRIMARY KEY("pool_id","id"),
	CONSTRAINT "tax_classes_code" UNIQUE("pool_id","code")
);
--> statement-breakpoint
ALTER TABLE "tax_classes" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE TABLE "tax_rates" (
	"pool_id" uuid DEFAULT nullif(current_setting('galleria.pool', true), '')::uuid NOT NULL,
	"id" uuid DEFAULT gen_random_uuid() NOT NULL,
	"tax_class" text NOT NULL,
	"area_id" uuid,
	"country" text,
	"region" text,
	"rate" numeric NOT NULL,
	"priority" integer DEFAULT 1 NOT NULL,
	"name" text DEFAULT '' NOT NULL,
	"sequence" bigint GENERATED BY DEFAULT AS IDENTITY (sequence name "tax_rates_sequence_seq" INCREMENT BY 1 MINVALUE 1 MAXVALUE 9223372036854775807 START WITH 1 CACHE 1),
	CONSTRAINT "tax_rates_pool_id_id_pk" PRIMARY KEY("pool_id","id"),
	CONSTRAINT "tax_rates_sign" CHECK (rate >= 0),
	CONSTRAINT "tax_rates_one_place" CHECK ((area_id is null) <> (country is null))
);
--> statement-breakpoint
ALTER TABLE "tax_rates" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE TABLE "allowed_origins" (
	"store_id" uuid DEFAULT nullif(current_setting('galleria.store', true), '')::uuid NOT NULL,
	"origin" text NOT NULL,
	CONSTRAINT "allowed_origins_store_id_origin_pk" PRIMARY KEY("store_id","origin")
);
--> statement-breakpoint
ALTER TABLE "allowed_origins" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE TABLE "hostnames" (
	"hostname" text PRIMARY KEY NOT NULL,
	"store_id" uuid NOT NULL,
	"is_canonical" boolean DEFAULT false NOT NULL
);
--> statement-breakpoint
ALTER TABLE "hostnames" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE TABLE "store_settings" (
	"store_id" uuid DEFAULT nullif(current_setting('galleria.store', true), '')::uuid NOT NULL,
	"name" text NOT NULL,
	"currency" text NOT NULL,
	"country" text NOT NULL,
	"region" text,
	"time_zone" text NOT NULL,
	"language" text NOT NULL,
	"further_languages" jsonb DEFAULT '[]'::jsonb NOT NULL,
	"exchange_rates" jsonb DEFAULT '{}'::jsonb NOT NULL,
	"prices_include_tax" boolean NOT NULL,
	"keeps_gross_prices" boolean DEFAULT false NOT NULL,
	"legal_name" text DEFAULT '' NOT NULL,
	"street" text DEFAULT '' NOT NULL,
	"city" text DEFAULT '' NOT NULL,
	"postcode" text DEFAULT '' NOT NULL,
	"tax_number" text DEFAULT '' NOT NULL,
	"document_header" jsonb DEFAULT '{}'::jsonb NOT NULL,
	"document_footer" jsonb DEFAULT '{}'::jsonb NOT NULL,
	"order_number_format" text DEFAULT '{number}' NOT NULL,
	"invoice_number_format" text DEFAULT 'INV-{number:5}' NOT NULL,
	"credit_note_number_format" text DEFAULT 'CN-{number:5}' NOT NULL,
	"countries" jsonb,
	"closed_regions" jsonb DEFAULT '[]'::jsonb NOT NULL,
	"guest_checkout" boolean DEFAULT true NOT NULL,
	"requires_terms" boolean DEFAULT false NOT NULL,
	"terms" jsonb DEFAULT '{}'::jsonb NOT NULL,
	"hold_minutes" integer DEFAULT 45 NOT NULL,
	"return_days" integer DEFAULT 30 NOT NULL,
	"default_sort" text DEFAULT 'newest' NOT NULL,
	"shows_sold_out" boolean DEFAULT true NOT NULL,
	"allows_back_orders" boolean DEFAULT false NOT NULL,
	"reorder_level" integer,
	"shows_coupon_field" boolean DEFAULT true NOT NULL,
	"offers_wish_lists" boolean DEFAULT true NOT NULL,
	"offers_registries" boolean DEFAULT true NOT NULL,
	"offers_newsletter" boolean DEFAULT true NOT NULL,
	"uses_customer_tags" boolean DEFAULT true NOT NULL,
	"records_browsing" boolean DEFAULT false NOT NULL,
	"asks_birth_date" boolean DEFAULT false NOT NULL,
	"asks_gender" boolean DEFAULT false NOT NULL,
	"field_rules" jsonb DEFAULT '{}'::jsonb NOT NULL,
	"alert_emails" jsonb DEFAULT '[]'::jsonb NOT NULL,
	"audit" jsonb DEFAULT '{"read":"off","insert":"summary","edit":"summary","delete":"summary"}'::jsonb NOT NULL,
	"contact_email" text,
	"headline" jsonb DEFAULT '{}'::jsonb NOT NULL,
	"tagline" jsonb DEFAULT '{}'::jsonb NOT NULL,
	"banner_image" text,
	"theme" jsonb DEFAULT '{}'::jsonb NOT NULL,
	CONSTRAINT "store_settings_store_id_pk" PRIMARY KEY("store_id")
);
--> statement-breakpoint
ALTER TABLE "store_settings" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE TABLE "stores" (
	"id" uuid PRIMARY KEY DEFAULT gen_random_uuid() NOT NULL,
	"slug" text NOT NULL,
	"name" text NOT NULL,
	"currency" text NOT NULL,
	"status" text DEFAULT 'active' NOT NULL,
	"pool_id" uuid NOT NULL,
	"catalog_id" uuid NOT NULL,
	"database" text,
	"is_template" boolean DEFAULT false NOT NULL,
	"on_mall_hostname" boolean DEFAULT false NOT NULL,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL,
	CONSTRAINT "stores_slug_unique" UNIQUE("slug")
);
--> statement-breakpoint
ALTER TABLE "stores" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE TABLE "mall_webhook_deliveries" (
	"id" uuid DEFAULT gen_random_uuid() NOT NULL,
	"sequence" bigint GENERATED BY DEFAULT AS IDENTITY (sequence name "mall_webhook_deliveries_sequence_seq" INCREMENT BY 1 MINVALUE 1 MAXVALUE 9223372036854775807 START WITH 1 CACHE 1),
	"endpoint_id" uuid NOT NULL,
	"type" text NOT NULL,
	"subject_id" uuid,
	"label" text NOT NULL,
	"payload" text,
	"is_erased" boolean DEFAULT false NOT NULL,
	"status" text DEFAULT 'waiting' NOT NULL,
	"tries" jsonb DEFAULT '[]'::jsonb NOT NULL,
	"queued_at" timestamp with time zone DEFAULT now() NOT NULL,
	"failures" integer DEFAULT 0 NOT NULL,
	"next_try_at" timestamp with time zone DEFAULT now() NOT NULL,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL,
	CONSTRAINT "mall_webhook_deliveries_id_pk" PRIMARY KEY("id")
);
--> statement-breakpoint
ALTER TABLE "mall_webhook_deliveries" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE TABLE "mall_webhook_endpoints" (
	"id" uuid DEFAULT gen_random_uuid() NOT NULL,
	"name" text NOT NULL,
	"url" text NOT NULL,
	"is_trusted" boolean NOT NULL,
	"events" text[] NOT NULL,
	"is_on" boolean NOT NULL,
	"secret" text NOT NULL,
	"former_secret" text,
	"former_secret_until" timestamp with time zone,
	"down_count" integer DEFAULT 0 NOT NULL,
	"rests_until" timestamp with time zone,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL,
	CONSTRAINT "mall_webhook_endpoints_id_pk" PRIMARY KEY("id")
);
--> statement-breakpoint
ALTER TABLE "mall_webhook_endpoints" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE TABLE "webhook_deliveries" (
	"store_id" uuid DEFAULT nullif(current_setting('galleria.store', true), '')::uuid NOT NULL,
	"id" uuid DEFAULT gen_random_uuid() NOT NULL,
	"sequence" bigint GENERATED BY DEFAULT AS IDENTITY (sequence name "webhook_deliveries_sequence_seq" INCREMENT BY 1 MINVALUE 1 MAXVALUE 9223372036854775807 START WITH 1 CACHE 1),
	"endpoint_id" uuid NOT NULL,
	"type" text NOT NULL,
	"subject_id" uuid,
	"label" text NOT NULL,
	"payload" text,
	"is_erased" boolean DEFAULT false NOT NULL,
	"status" text DEFAULT 'waiting' NOT NULL,
	"tries" jsonb DEFAULT '[]'::jsonb NOT NULL,
	"queued_at" timestamp with time zone DEFAULT now() NOT NULL,
	"failures" integer DEFAULT 0 NOT NULL,
	"next_try_at" timestamp with time zone DEFAULT now() NOT NULL,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL,
	CONSTRAINT "webhook_deliveries_id_pk" PRIMARY KEY("id")
);
--> statement-breakpoint
ALTER TABLE "webhook_deliveries" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE TABLE "webhook_endpoints" (
	"store_id" uuid DEFAULT nullif(current_setting('galleria.store', true), '')::uuid NOT NULL,
	"id" uuid DEFAULT gen_random_uuid() NOT NULL,
	"name" text NOT NULL,
	"url" text NOT NULL,
	"is_trusted" boolean NOT NULL,
	"events" text[] NOT NULL,
	"is_on" boolean NOT NULL,
	"secret" text NOT NULL,
	"former_secret" text,
	"former_secret_until" timestamp with time zone,
	"down_count" integer DEFAULT 0 NOT NULL,
	"rests_until" timestamp with time zone,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL,
	CONSTRAINT "webhook_endpoints_store_id_id_pk" PRIMARY KEY("store_id","id")
);
--> statement-breakpoint
ALTER TABLE "webhook_endpoints" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE TABLE "webhook_events" (
	"store_id" uuid DEFAULT nullif(current_setting('galleria.store', true), '')::uuid NOT NULL,
	"sequence" bigint GENERATED BY DEFAULT AS IDENTITY (sequence name "webhook_events_sequence_seq" INCREMENT BY 1 MINVALUE 1 MAXVALUE 9223372036854775807 START WITH 1 CACHE 1),
	"type" text NOT NULL,
	"subject_id" uuid NOT NULL,
	"facts" jsonb DEFAULT '{}'::jsonb NOT NULL,
	"transaction_id" text,
	"occurred_at" timestamp with time zone DEFAULT now() NOT NULL,
	CONSTRAINT "webhook_events_store_id_sequence_pk" PRIMARY KEY("store_id","sequence"),
	CONSTRAINT "webhook_events_once" UNIQUE("subject_id","store_id","transaction_id")
);
--> statement-breakpoint
ALTER TABLE "webhook_events" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE TABLE "audit_records" (
	"store_id" uuid DEFAULT nullif(current_setting('galleria.store', true), '')::uuid NOT NULL,
	"id" uuid DEFAULT gen_random_uuid() NOT NULL,
	"staff" text NOT NULL,
	"on_behalf_of" text,
	"is_by_super_user" boolean DEFAULT false NOT NULL,
	"address" text,
	"operation" text NOT NULL,
	"kind" text NOT NULL,
	"subject" text NOT NULL,
	"refusal" text,
	"detail" jsonb,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL,
	CONSTRAINT "audit_records_store_id_id_pk" PRIMARY KEY("store_id","id")
);
--> statement-breakpoint
ALTER TABLE "audit_records" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE TABLE "mall_audit_records" (
	"id" uuid DEFAULT gen_random_uuid() NOT NULL,
	"staff" text NOT NULL,
	"on_behalf_of" text,
	"is_by_super_user" boolean DEFAULT false NOT NULL,
	"address" text,
	"operation" text NOT NULL,
	"kind" text NOT NULL,
	"subject" text NOT NULL,
	"refusal" text,
	"detail" jsonb,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL,
	CONSTRAINT "mall_audit_records_id_pk" PRIMARY KEY("id")
);
--> statement-breakpoint
ALTER TABLE "mall_audit_records" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE TABLE "mall_settings" (
	"is_only_row" boolean PRIMARY KEY DEFAULT true NOT NULL,
	"staff_lockout" jsonb DEFAULT '{"failures":10,"minutes":15}'::jsonb NOT NULL,
	"customer_lockout" jsonb DEFAULT '{"failures":10,"minutes":15}'::jsonb NOT NULL,
	"audit" jsonb DEFAULT '{"read":"off","insert":"summary","edit":"summary","delete":"summary"}'::jsonb NOT NULL,
	CONSTRAINT "mall_settings_one_row" CHECK (is_only_row)
);
--> statement-breakpoint
ALTER TABLE "mall_settings" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE TABLE "galleria_fleet"."keys" (
	"is_only_row" boolean PRIMARY KEY DEFAULT true NOT NULL,
	"fingerprint" text NOT NULL,
	"sealed" text,
	CONSTRAINT "keys_one_row" CHECK (is_only_row)
);
--> statement-breakpoint
ALTER TABLE "galleria_fleet"."keys" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE TABLE "galleria_fleet"."processes" (
	"id" uuid PRIMARY KEY NOT NULL,
	"kind" text NOT NULL,
	"host" text NOT NULL,
	"pid" integer NOT NULL,
	"parent_pid" integer NOT NULL,
	"version" text NOT NULL,
	"node" text NOT NULL,
	"build" text,
	"migration" bigint NOT NULL,
	"storage" text NOT NULL,
	"memory_bytes" bigint NOT NULL,
	"is_draining" boolean NOT NULL,
	"started_at" timestamp with time zone DEFAULT now() NOT NULL,
	"seen_at" timestamp with time zone DEFAULT now() NOT NULL
);
--> statement-breakpoint
ALTER TABLE "galleria_fleet"."processes" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE TABLE "galleria_fleet"."rate_limits" (
	"key" text PRIMARY KEY NOT NULL,
	"points" integer NOT NULL,
	"ends_at" timestamp with time zone NOT NULL
);
--> statement-breakpoint
ALTER TABLE "galleria_fleet"."rate_limits" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE TABLE "mall_rewordings" (
	"language" text NOT NULL,
	"key" text NOT NULL,
	"text" text NOT NULL,
	CONSTRAINT "mall_rewordings_language_key_pk" PRIMARY KEY("language","key")
);
--> statement-breakpoint
ALTER TABLE "mall_rewordings" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE TABLE "rewordings" (
	"store_id" uuid DEFAULT nullif(current_setting('galleria.store', true), '')::uuid NOT NULL,
	"language" text NOT NULL,
	"key" text NOT NULL,
	"text" text NOT NULL,
	CONSTRAINT "rewordings_store_id_language_key_pk" PRIMARY KEY("store_id","language","key")
);
--> statement-breakpoint
ALTER TABLE "rewordings" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE TABLE "idempotent_requests" (
	"store_id" uuid DEFAULT nullif(current_setting('galleria.store', true), '')::uuid NOT NULL,
	"key_hash" text NOT NULL,
	"request_hash" text NOT NULL,
	"attempt" uuid NOT NULL,
	"held_until" timestamp with time zone NOT NULL,
	"has_written" boolean DEFAULT false NOT NULL,
	"answer" text,
	"expires_at" timestamp with time zone NOT NULL,
	CONSTRAINT "idempotent_requests_store_id_key_hash_pk" PRIMARY KEY("store_id","key_hash")
);
--> statement-breakpoint
ALTER TABLE "idempotent_requests" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE TABLE "mall_idempotent_requests" (
	"key_hash" text NOT NULL,
	"request_hash" text NOT NULL,
	"attempt" uuid NOT NULL,
	"held_until" timestamp with time zone NOT NULL,
	"has_written" boolean DEFAULT false NOT NULL,
	"answer" text,
	"expires_at" timestamp with time zone NOT NULL,
	CONSTRAINT "mall_idempotent_requests_key_hash_pk" PRIMARY KEY("key_hash")
);
--> statement-breakpoint
ALTER TABLE "mall_idempotent_requests" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE TABLE "jobs" (
	"store_id" uuid DEFAULT nullif(current_setting('galleria.store', true), '')::uuid NOT NULL,
	"watcher" text NOT NULL,
	"id" uuid DEFAULT gen_random_uuid() NOT NULL,
	"operation" text NOT NULL,
	"label" text DEFAULT '' NOT NULL,
	"status" text DEFAULT 'queued' NOT NULL,
	"progress" integer DEFAULT 0 NOT NULL,
	"result" jsonb,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL,
	CONSTRAINT "jobs_id_pk" PRIMARY KEY("id")
);
--> statement-breakpoint
ALTER TABLE "jobs" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE TABLE "mall_jobs" (
	"id" uuid DEFAULT gen_random_uuid() NOT NULL,
	"operation" text NOT NULL,
	"label" text DEFAULT '' NOT NULL,
	"status" text DEFAULT 'queued' NOT NULL,
	"progress" integer DEFAULT 0 NOT NULL,
	"result" jsonb,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL,
	CONSTRAINT "mall_jobs_id_pk" PRIMARY KEY("id")
);
--> statement-breakpoint
ALTER TABLE "mall_jobs" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE TABLE "mail_servers" (
	"store_id" uuid DEFAULT nullif(current_setting('galleria.store', true), '')::uuid NOT NULL,
	"host" text NOT NULL,
	"port" integer NOT NULL,
	"security" text NOT NULL,
	"username" text NOT NULL,
	"password" text,
	"from_address" text NOT NULL,
	"is_trusted" boolean NOT NULL,
	CONSTRAINT "mail_servers_store_id_pk" PRIMARY KEY("store_id")
);
--> statement-breakpoint
ALTER TABLE "mail_servers" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE TABLE "mails" (
	"store_id" uuid DEFAULT nullif(current_setting('galleria.store', true), '')::uuid NOT NULL,
	"id" uuid DEFAULT gen_random_uuid() NOT NULL,
	"sender" text NOT NULL,
	"recipient" text NOT NULL,
	"subject" text NOT NULL,
	"body" text,
	"html" text,
	"reply_to" text,
	"document_id" uuid,
	"one_click_url" text,
	"is_withdrawn" boolean DEFAULT false NOT NULL,
	"gift_id" uuid,
	"leads_to_gifts" boolean DEFAULT false NOT NULL,
	"has_sign_in_link" boolean NOT NULL,
	"is_malls" boolean NOT NULL,
	"failure" text,
	"sent_at" timestamp with time zone,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL,
	CONSTRAINT "mails_store_id_id_pk" PRIMARY KEY("store_id","id")
);
--> statement-breakpoint
ALTER TABLE "mails" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE TABLE "mall_mail_servers" (
	"is_only_row" boolean PRIMARY KEY DEFAULT true NOT NULL,
	"host" text NOT NULL,
	"port" integer NOT NULL,
	"security" text NOT NULL,
	"username" text NOT NULL,
	"password" text,
	"from_address" text NOT NULL,
	"is_trusted" boolean NOT NULL,
	CONSTRAINT "mall_mail_servers_one_row" CHECK (is_only_row)
);
--> statement-breakpoint
ALTER TABLE "mall_mail_servers" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE TABLE "mall_mails" (
	"id" uuid DEFAULT gen_random_uuid() NOT NULL,
	"sender" text NOT NULL,
	"recipient" text NOT NULL,
	"subject" text NOT NULL,
	"body" text,
	"html" text,
	"reply_to" text,
	"document_id" uuid,
	"one_click_url" text,
	"is_withdrawn" boolean DEFAULT false NOT NULL,
	"gift_id" uuid,
	"leads_to_gifts" boolean DEFAULT false NOT NULL,
	"has_sign_in_link" boolean NOT NULL,
	"is_malls" boolean NOT NULL,
	"failure" text,
	"sent_at" timestamp with time zone,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL,
	CONSTRAINT "mall_mails_id_pk" PRIMARY KEY("id")
);
--> statement-breakpoint
ALTER TABLE "mall_mails" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE TABLE "job_runs" (
	"store_id" uuid DEFAULT nullif(current_setting('galleria.store', true), '')::uuid NOT NULL,
	"id" uuid DEFAULT gen_random_uuid() NOT NULL,
	"job" text NOT NULL,
	"status" text DEFAULT 'queued' NOT NULL,
	"asked_by" text,
	"due_at" timestamp with time zone NOT NULL,
	"worker" text,
	"started_at" timestamp with time zone,
	"ended_at" timestamp with time zone,
	"has_warnings" boolean DEFAULT false NOT NULL,
	"log" jsonb DEFAULT '[]'::jsonb NOT NULL,
	CONSTRAINT "job_runs_id_pk" PRIMARY KEY("id")
);
--> statement-breakpoint
ALTER TABLE "job_runs" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE TABLE "mall_job_runs" (
	"id" uuid DEFAULT gen_random_uuid() NOT NULL,
	"job" text NOT NULL,
	"status" text DEFAULT 'queued' NOT NULL,
	"asked_by" text,
	"due_at" timestamp with time zone NOT NULL,
	"worker" text,
	"started_at" timestamp with time zone,
	"ended_at" timestamp with time zone,
	"has_warnings" boolean DEFAULT false NOT NULL,
	"log" jsonb DEFAULT '[]'::jsonb NOT NULL,
	CONSTRAINT "mall_job_runs_id_pk" PRIMARY KEY("id")
);
--> statement-breakpoint
ALTER TABLE "mall_job_runs" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE TABLE "mall_schedules" (
	"job" text NOT NULL,
	"cron" text,
	"is_on" boolean,
	"settings" jsonb DEFAULT '{}'::jsonb NOT NULL,
	"retimed_at" timestamp with time zone,
	"settings_changed_at" timestamp with time zone,
	CONSTRAINT "mall_schedules_job_pk" PRIMARY KEY("job")
);
--> statement-breakpoint
ALTER TABLE "mall_schedules" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE TABLE "schedule_clock" (
	"is_only_row" boolean PRIMARY KEY DEFAULT true NOT NULL,
	"queued_until" timestamp with time zone NOT NULL,
	CONSTRAINT "schedule_clock_one_row" CHECK (is_only_row)
);
--> statement-breakpoint
ALTER TABLE "schedule_clock" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
CREATE TABLE "schedules" (
	"store_id" uuid DEFAULT nullif(current_setting('galleria.store', true), '')::uuid NOT NULL,
	"job" text NOT NULL,
	"cron" text,
	"is_on" boolean,
	"settings" jsonb DEFAULT '{}'::jsonb NOT NULL,
	"retimed_at" timestamp with time zone,
	"settings_changed_at" timestamp with time zone,
	CONSTRAINT "schedules_store_id_job_pk" PRIMARY KEY("store_id","job")
);
--> statement-breakpoint
ALTER TABLE "schedules" ENABLE ROW LEVEL SECURITY;--> statement-breakpoint
ALTER TABLE "api_keys" ADD CONSTRAINT "api_keys_store_id_stores_id_fk" FOREIGN KEY ("store_id") REFERENCES "public"."stores"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "api_keys" ADD CONSTRAINT "api_keys_role_roles_code_fk" FOREIGN KEY ("role") REFERENCES "public"."roles"("code") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "identity_provider_stores" ADD CONSTRAINT "identity_provider_stores_provider_id_identity_providers_id_fk" FOREIGN KEY ("provider_id") REFERENCES "public"."identity_providers"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "identity_provider_stores" ADD CONSTRAINT "identity_provider_stores_store_id_stores_id_fk" FOREIGN KEY ("store_id") REFERENCES "public"."stores"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "role_assignments" ADD CONSTRAINT "role_assignments_staff_id_staff_id_fk" FOREIGN KEY ("staff_id") REFERENCES "public"."staff"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "role_assignments" ADD CONSTRAINT "role_assignments_store_id_stores_id_fk" FOREIGN KEY ("store_id") REFERENCES "public"."stores"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "role_assignments" ADD CONSTRAINT "role_assignments_role_roles_code_fk" FOREIGN KEY ("role") REFERENCES "public"."roles"("code") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "staff_links" ADD CONSTRAINT "staff_links_account" FOREIGN KEY ("account_id") REFERENCES "public"."staff"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "staff_logins" ADD CONSTRAINT "staff_logins_provider_id_identity_providers_id_fk" FOREIGN KEY ("provider_id") REFERENCES "public"."identity_providers"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "staff_logins" ADD CONSTRAINT "staff_logins_account" FOREIGN KEY ("account_id") REFERENCES "public"."staff"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "role_rules" ADD CONSTRAINT "role_rules_provider_id_identity_providers_id_fk" FOREIGN KEY ("provider_id") REFERENCES "public"."identity_providers"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "role_rules" ADD CONSTRAINT "role_rules_store_id_stores_id_fk" FOREIGN KEY ("store_id") REFERENCES "public"."stores"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "role_rules" ADD CONSTRAINT "role_rules_role_roles_code_fk" FOREIGN KEY ("role") REFERENCES "public"."roles"("code") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "role_rule_holders" ADD CONSTRAINT "role_rule_holders_staff_id_staff_id_fk" FOREIGN KEY ("staff_id") REFERENCES "public"."staff"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "role_rule_holders" ADD CONSTRAINT "role_rule_holders_rule_id_role_rules_id_fk" FOREIGN KEY ("rule_id") REFERENCES "public"."role_rules"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "staff_identities" ADD CONSTRAINT "staff_identities_account" FOREIGN KEY ("account_id") REFERENCES "public"."staff"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "registries" ADD CONSTRAINT "registries_customer" FOREIGN KEY ("pool_id","customer_id") REFERENCES "public"."customers"("pool_id","id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "registry_cart_lines" ADD CONSTRAINT "registry_cart_lines_line" FOREIGN KEY ("store_id","line_id") REFERENCES "public"."cart_lines"("store_id","id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "registry_cart_lines" ADD CONSTRAINT "registry_cart_lines_item" FOREIGN KEY ("store_id","item_id") REFERENCES "public"."registry_items"("store_id","id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "registry_items" ADD CONSTRAINT "registry_items_registry" FOREIGN KEY ("store_id","registry_id") REFERENCES "public"."registries"("store_id","id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "registry_items" ADD CONSTRAINT "registry_items_listing" FOREIGN KEY ("store_id","product_id") REFERENCES "public"."listings"("store_id","product_id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "registry_items" ADD CONSTRAINT "registry_items_variant" FOREIGN KEY ("store_id","variant_id") REFERENCES "public"."listing_prices"("store_id","variant_id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "cart_lines" ADD CONSTRAINT "cart_lines_cart" FOREIGN KEY ("store_id","cart_id") REFERENCES "public"."carts"("store_id","id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "cart_lines" ADD CONSTRAINT "cart_lines_variant" FOREIGN KEY ("store_id","variant_id") REFERENCES "public"."listing_prices"("store_id","variant_id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "carts" ADD CONSTRAINT "carts_customer" FOREIGN KEY ("pool_id","customer_id") REFERENCES "public"."customers"("pool_id","id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "bundle_parts" ADD CONSTRAINT "bundle_parts_product" FOREIGN KEY ("catalog_id","product_id") REFERENCES "public"."products"("catalog_id","id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "bundle_parts" ADD CONSTRAINT "bundle_parts_bundle" FOREIGN KEY ("catalog_id","bundle_id") REFERENCES "public"."variants"("catalog_id","id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "bundle_parts" ADD CONSTRAINT "bundle_parts_part" FOREIGN KEY ("catalog_id","part_id") REFERENCES "public"."variants"("catalog_id","id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "listing_edits" ADD CONSTRAINT "listing_edits_listing" FOREIGN KEY ("store_id","product_id") REFERENCES "public"."listings"("store_id","product_id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "product_edits" ADD CONSTRAINT "product_edits_product" FOREIGN KEY ("catalog_id","product_id") REFERENCES "public"."products"("catalog_id","id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "product_files" ADD CONSTRAINT "product_files_product" FOREIGN KEY ("catalog_id","product_id") REFERENCES "public"."products"("catalog_id","id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "product_files" ADD CONSTRAINT "product_files_variant" FOREIGN KEY ("catalog_id","variant_id") REFERENCES "public"."variants"("catalog_id","id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "price_breaks" ADD CONSTRAINT "price_breaks_list" FOREIGN KEY ("store_id","price_list_id") REFERENCES "public"."price_lists"("store_id","id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "price_breaks" ADD CONSTRAINT "price_breaks_variant" FOREIGN KEY ("store_id","variant_id") REFERENCES "public"."listing_prices"("store_id","variant_id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "price_list_groups" ADD CONSTRAINT "price_list_groups_list" FOREIGN KEY ("store_id","price_list_id") REFERENCES "public"."price_lists"("store_id","id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "price_list_groups" ADD CONSTRAINT "price_list_groups_group" FOREIGN KEY ("pool_id","group_id") REFERENCES "public"."customer_groups"("pool_id","id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "specials" ADD CONSTRAINT "specials_listing" FOREIGN KEY ("store_id","product_id") REFERENCES "public"."listings"("store_id","product_id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "specials" ADD CONSTRAINT "specials_variant" FOREIGN KEY ("store_id","variant_id") REFERENCES "public"."listing_prices"("store_id","variant_id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "product_relations" ADD CONSTRAINT "product_relations_listing" FOREIGN KEY ("store_id","product_id") REFERENCES "public"."listings"("store_id","product_id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "product_relations" ADD CONSTRAINT "product_relations_related" FOREIGN KEY ("store_id","related_id") REFERENCES "public"."listings"("store_id","product_id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "review_authors" ADD CONSTRAINT "review_authors_review" FOREIGN KEY ("catalog_id","review_id") REFERENCES "public"."reviews"("catalog_id","id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "review_authors" ADD CONSTRAINT "review_authors_listing" FOREIGN KEY ("store_id","product_id") REFERENCES "public"."listings"("store_id","product_id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "review_authors" ADD CONSTRAINT "review_authors_customer" FOREIGN KEY ("pool_id","customer_id") REFERENCES "public"."customers"("pool_id","id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "reviews" ADD CONSTRAINT "reviews_product" FOREIGN KEY ("catalog_id","product_id") REFERENCES "public"."products"("catalog_id","id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "withdrawn_reviews" ADD CONSTRAINT "withdrawn_reviews_product" FOREIGN KEY ("catalog_id","product_id") REFERENCES "public"."products"("catalog_id","id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "product_pairs" ADD CONSTRAINT "product_pairs_listing" FOREIGN KEY ("store_id","product_id") REFERENCES "public"."listings"("store_id","product_id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "product_pairs" ADD CONSTRAINT "product_pairs_other" FOREIGN KEY ("store_id","other_id") REFERENCES "public"."listings"("store_id","product_id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "product_sales" ADD CONSTRAINT "product_sales_listing" FOREIGN KEY ("store_id","product_id") REFERENCES "public"."listings"("store_id","product_id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "categories" ADD CONSTRAINT "categories_parent" FOREIGN KEY ("store_id","parent_id") REFERENCES "public"."categories"("store_id","id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "listing_categories" ADD CONSTRAINT "listing_categories_category" FOREIGN KEY ("store_id","category_id") REFERENCES "public"."categories"("store_id","id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "listing_categories" ADD CONSTRAINT "listing_categories_listing" FOREIGN KEY ("store_id","product_id") REFERENCES "public"."listings"("store_id","product_id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "listing_prices" ADD CONSTRAINT "listing_prices_listing" FOREIGN KEY ("store_id","product_id") REFERENCES "public"."listings"("store_id","product_id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "listing_prices" ADD CONSTRAINT "listing_prices_variant" FOREIGN KEY ("catalog_id","variant_id") REFERENCES "public"."variants"("catalog_id","id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "listings" ADD CONSTRAINT "listings_product" FOREIGN KEY ("catalog_id","product_id") REFERENCES "public"."products"("catalog_id","id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "product_images" ADD CONSTRAINT "product_images_product" FOREIGN KEY ("catalog_id","product_id") REFERENCES "public"."products"("catalog_id","id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "products" ADD CONSTRAINT "products_manufacturer" FOREIGN KEY ("catalog_id","manufacturer_id") REFERENCES "public"."manufacturers"("catalog_id","id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "stock_movements" ADD CONSTRAINT "stock_movements_variant" FOREIGN KEY ("catalog_id","variant_id") REFERENCES "public"."variants"("catalog_id","id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "variants" ADD CONSTRAINT "variants_product" FOREIGN KEY ("catalog_id","product_id") REFERENCES "public"."products"("catalog_id","id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "specifications" ADD CONSTRAINT "specifications_product" FOREIGN KEY ("catalog_id","product_id") REFERENCES "public"."products"("catalog_id","id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "specifications" ADD CONSTRAINT "specifications_attribute" FOREIGN KEY ("catalog_id","attribute_id") REFERENCES "public"."attributes"("catalog_id","id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "category_tag_groups" ADD CONSTRAINT "category_tag_groups_category" FOREIGN KEY ("store_id","category_id") REFERENCES "public"."categories"("store_id","id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "category_tag_groups" ADD CONSTRAINT "category_tag_groups_group" FOREIGN KEY ("catalog_id","group_id") REFERENCES "public"."tag_groups"("catalog_id","id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "product_tags" ADD CONSTRAINT "product_tags_product" FOREIGN KEY ("catalog_id","product_id") REFERENCES "public"."products"("catalog_id","id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "product_tags" ADD CONSTRAINT "product_tags_tag" FOREIGN KEY ("catalog_id","tag_id") REFERENCES "public"."tags"("catalog_id","id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "tag_group_members" ADD CONSTRAINT "tag_group_members_group" FOREIGN KEY ("catalog_id","group_id") REFERENCES "public"."tag_groups"("catalog_id","id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "tag_group_members" ADD CONSTRAINT "tag_group_members_tag" FOREIGN KEY ("catalog_id","tag_id") REFERENCES "public"."tags"("catalog_id","id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "banners" ADD CONSTRAINT "banners_segment" FOREIGN KEY ("store_id","segment_id") REFERENCES "public"."segments"("store_id","id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "home_section_products" ADD CONSTRAINT "home_section_products_section" FOREIGN KEY ("store_id","section_id") REFERENCES "public"."home_sections"("store_id","id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "home_section_products" ADD CONSTRAINT "home_section_products_listing" FOREIGN KEY ("store_id","product_id") REFERENCES "public"."listings"("store_id","product_id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "links" ADD CONSTRAINT "links_banner" FOREIGN KEY ("store_id","banner_id") REFERENCES "public"."banners"("store_id","id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "links" ADD CONSTRAINT "links_section" FOREIGN KEY ("store_id","section_id") REFERENCES "public"."home_sections"("store_id","id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "links" ADD CONSTRAINT "links_category" FOREIGN KEY ("store_id","category_id") REFERENCES "public"."categories"("store_id","id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "links" ADD CONSTRAINT "links_page" FOREIGN KEY ("store_id","page_id") REFERENCES "public"."pages"("store_id","id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "links" ADD CONSTRAINT "links_listing" FOREIGN KEY ("store_id","product_id") REFERENCES "public"."listings"("store_id","product_id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "old_ids" ADD CONSTRAINT "old_ids_listing" FOREIGN KEY ("store_id","product_id") REFERENCES "public"."listings"("store_id","product_id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "old_ids" ADD CONSTRAINT "old_ids_category" FOREIGN KEY ("store_id","category_id") REFERENCES "public"."categories"("store_id","id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "old_ids" ADD CONSTRAINT "old_ids_manufacturer" FOREIGN KEY ("catalog_id","manufacturer_id") REFERENCES "public"."manufacturers"("catalog_id","id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "group_applications" ADD CONSTRAINT "group_applications_customer" FOREIGN KEY ("pool_id","customer_id") REFERENCES "public"."customers"("pool_id","id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "group_applications" ADD CONSTRAINT "group_applications_group" FOREIGN KEY ("pool_id","group_id") REFERENCES "public"."customer_groups"("pool_id","id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "group_terms" ADD CONSTRAINT "group_terms_group" FOREIGN KEY ("pool_id","group_id") REFERENCES "public"."customer_groups"("pool_id","id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "assisted_logins" ADD CONSTRAINT "assisted_logins_customer" FOREIGN KEY ("pool_id","customer_id") REFERENCES "public"."customers"("pool_id","id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "customer_addresses" ADD CONSTRAINT "customer_addresses_customer" FOREIGN KEY ("pool_id","customer_id") REFERENCES "public"."customers"("pool_id","id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "customer_identities" ADD CONSTRAINT "customer_identities_customer" FOREIGN KEY ("pool_id","account_id") REFERENCES "public"."customers"("pool_id","id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "customer_links" ADD CONSTRAINT "customer_links_customer" FOREIGN KEY ("pool_id","account_id") REFERENCES "public"."customers"("pool_id","id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "customer_logins" ADD CONSTRAINT "customer_logins_customer" FOREIGN KEY ("pool_id","account_id") REFERENCES "public"."customers"("pool_id","id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "customers" ADD CONSTRAINT "customers_group" FOREIGN KEY ("pool_id","group_id") REFERENCES "public"."customer_groups"("pool_id","id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "store_customers" ADD CONSTRAINT "store_customers_customer" FOREIGN KEY ("pool_id","customer_id") REFERENCES "public"."customers"("pool_id","id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "account_consents" ADD CONSTRAINT "account_consents_customer" FOREIGN KEY ("pool_id","customer_id") REFERENCES "public"."customers"("pool_id","id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "mailing_recipients" ADD CONSTRAINT "mailing_recipients_mailing" FOREIGN KEY ("store_id","mailing_id") REFERENCES "public"."mailings"("store_id","id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "mailing_recipients" ADD CONSTRAINT "mailing_recipients_consent" FOREIGN KEY ("store_id","consent_id") REFERENCES "public"."mail_consents"("store_id","id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "mailing_recipients" ADD CONSTRAINT "mailing_recipients_customer" FOREIGN KEY ("pool_id","customer_id") REFERENCES "public"."customers"("pool_id","id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "mailing_targets" ADD CONSTRAINT "mailing_targets_mailing" FOREIGN KEY ("store_id","mailing_id") REFERENCES "public"."mailings"("store_id","id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "mailing_targets" ADD CONSTRAINT "mailing_targets_customer" FOREIGN KEY ("pool_id","customer_id") REFERENCES "public"."customers"("pool_id","id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "mailing_targets" ADD CONSTRAINT "mailing_targets_group" FOREIGN KEY ("pool_id","group_id") REFERENCES "public"."customer_groups"("pool_id","id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "mailing_targets" ADD CONSTRAINT "mailing_targets_segment" FOREIGN KEY ("store_id","segment_id") REFERENCES "public"."segments"("store_id","id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "mailing_targets" ADD CONSTRAINT "mailing_targets_listing" FOREIGN KEY ("store_id","product_id") REFERENCES "public"."listings"("store_id","product_id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "product_notifications" ADD CONSTRAINT "product_notifications_subscriber" FOREIGN KEY ("store_id","subscriber_id") REFERENCES "public"."subscribers"("store_id","id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "product_notifications" ADD CONSTRAINT "product_notifications_listing" FOREIGN KEY ("store_id","product_id") REFERENCES "public"."listings"("store_id","product_id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "product_notifications" ADD CONSTRAINT "product_notifications_variant" FOREIGN KEY ("store_id","variant_id") REFERENCES "public"."listing_prices"("store_id","variant_id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "subscribers" ADD CONSTRAINT "subscribers_customer" FOREIGN KEY ("pool_id","customer_id") REFERENCES "public"."customers"("pool_id","id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "cart_reminders" ADD CONSTRAINT "cart_reminders_cart" FOREIGN KEY ("store_id","cart_id") REFERENCES "public"."carts"("store_id","id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "wish_list_items" ADD CONSTRAINT "wish_list_items_list" FOREIGN KEY ("store_id","wish_list_id") REFERENCES "public"."wish_lists"("store_id","id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "wish_list_items" ADD CONSTRAINT "wish_list_items_listing" FOREIGN KEY ("store_id","product_id") REFERENCES "public"."listings"("store_id","product_id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "wish_list_items" ADD CONSTRAINT "wish_list_items_variant" FOREIGN KEY ("store_id","variant_id") REFERENCES "public"."listing_prices"("store_id","variant_id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "wish_lists" ADD CONSTRAINT "wish_lists_customer" FOREIGN KEY ("pool_id","customer_id") REFERENCES "public"."customers"("pool_id","id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "documents" ADD CONSTRAINT "documents_order" FOREIGN KEY ("store_id","order_id") REFERENCES "public"."orders"("store_id","id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "order_downloads" ADD CONSTRAINT "order_downloads_order" FOREIGN KEY ("store_id","order_id") REFERENCES "public"."orders"("store_id","id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "order_downloads" ADD CONSTRAINT "order_downloads_line" FOREIGN KEY ("store_id","line_id") REFERENCES "public"."order_lines"("store_id","id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "gift_card_entries" ADD CONSTRAINT "gift_card_entries_order" FOREIGN KEY ("store_id","order_id") REFERENCES "public"."orders"("store_id","id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "gift_card_entries" ADD CONSTRAINT "gift_card_entries_card" FOREIGN KEY ("store_id","card_id") REFERENCES "public"."gift_cards"("store_id","id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "gifts" ADD CONSTRAINT "gifts_order" FOREIGN KEY ("store_id","order_id") REFERENCES "public"."orders"("store_id","id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "gifts" ADD CONSTRAINT "gifts_line" FOREIGN KEY ("store_id","line_id") REFERENCES "public"."order_lines"("store_id","id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "gifts" ADD CONSTRAINT "gifts_card" FOREIGN KEY ("store_id","card_id") REFERENCES "public"."gift_cards"("store_id","id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "gifts" ADD CONSTRAINT "gifts_promotion" FOREIGN KEY ("store_id","promotion_id") REFERENCES "public"."promotions"("store_id","id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "gateway_exchanges" ADD CONSTRAINT "gateway_exchanges_order" FOREIGN KEY ("store_id","order_id") REFERENCES "public"."orders"("store_id","id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "payments" ADD CONSTRAINT "payments_order" FOREIGN KEY ("store_id","order_id") REFERENCES "public"."orders"("store_id","id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "payments" ADD CONSTRAINT "payments_method" FOREIGN KEY ("store_id","method_id") REFERENCES "public"."methods"("store_id","id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "payments" ADD CONSTRAINT "payments_gift_card" FOREIGN KEY ("store_id","gift_card_id") REFERENCES "public"."gift_cards"("store_id","id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "refunds" ADD CONSTRAINT "refunds_order" FOREIGN KEY ("store_id","order_id") REFERENCES "public"."orders"("store_id","id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "refunds" ADD CONSTRAINT "refunds_payment" FOREIGN KEY ("store_id","payment_id") REFERENCES "public"."payments"("store_id","id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "registry_order_lines" ADD CONSTRAINT "registry_order_lines_order" FOREIGN KEY ("store_id","order_id") REFERENCES "public"."orders"("store_id","id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "registry_order_lines" ADD CONSTRAINT "registry_order_lines_line" FOREIGN KEY ("store_id","line_id") REFERENCES "public"."order_lines"("store_id","id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "registry_order_lines" ADD CONSTRAINT "registry_order_lines_item" FOREIGN KEY ("store_id","item_id") REFERENCES "public"."registry_items"("store_id","id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "return_lines" ADD CONSTRAINT "return_lines_return" FOREIGN KEY ("store_id","return_id") REFERENCES "public"."returns"("store_id","id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "return_lines" ADD CONSTRAINT "return_lines_line" FOREIGN KEY ("store_id","line_id") REFERENCES "public"."order_lines"("store_id","id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "returns" ADD CONSTRAINT "returns_order" FOREIGN KEY ("store_id","order_id") REFERENCES "public"."orders"("store_id","id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "order_events" ADD CONSTRAINT "order_events_order" FOREIGN KEY ("store_id","order_id") REFERENCES "public"."orders"("store_id","id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "order_lines" ADD CONSTRAINT "order_lines_order" FOREIGN KEY ("store_id","order_id") REFERENCES "public"."orders"("store_id","id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "orders" ADD CONSTRAINT "orders_customer" FOREIGN KEY ("pool_id","customer_id") REFERENCES "public"."customers"("pool_id","id") ON DELETE set null ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "orders" ADD CONSTRAINT "orders_status" FOREIGN KEY ("store_id","status") REFERENCES "public"."order_statuses"("store_id","code") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "gift_ties" ADD CONSTRAINT "gift_ties_listing" FOREIGN KEY ("store_id","product_id") REFERENCES "public"."listings"("store_id","product_id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "gift_ties" ADD CONSTRAINT "gift_ties_variant" FOREIGN KEY ("store_id","variant_id") REFERENCES "public"."listing_prices"("store_id","variant_id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "gift_ties" ADD CONSTRAINT "gift_ties_promotion" FOREIGN KEY ("store_id","promotion_id") REFERENCES "public"."promotions"("store_id","id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "coupons" ADD CONSTRAINT "coupons_promotion" FOREIGN KEY ("store_id","promotion_id") REFERENCES "public"."promotions"("store_id","id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "promotion_categories" ADD CONSTRAINT "promotion_categories_promotion" FOREIGN KEY ("store_id","promotion_id") REFERENCES "public"."promotions"("store_id","id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "promotion_categories" ADD CONSTRAINT "promotion_categories_category" FOREIGN KEY ("store_id","category_id") REFERENCES "public"."categories"("store_id","id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "promotion_customers" ADD CONSTRAINT "promotion_customers_promotion" FOREIGN KEY ("store_id","promotion_id") REFERENCES "public"."promotions"("store_id","id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "promotion_customers" ADD CONSTRAINT "promotion_customers_customer" FOREIGN KEY ("pool_id","customer_id") REFERENCES "public"."customers"("pool_id","id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "promotion_groups" ADD CONSTRAINT "promotion_groups_promotion" FOREIGN KEY ("store_id","promotion_id") REFERENCES "public"."promotions"("store_id","id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "promotion_groups" ADD CONSTRAINT "promotion_groups_group" FOREIGN KEY ("pool_id","group_id") REFERENCES "public"."customer_groups"("pool_id","id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "promotion_manufacturers" ADD CONSTRAINT "promotion_manufacturers_promotion" FOREIGN KEY ("store_id","promotion_id") REFERENCES "public"."promotions"("store_id","id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "promotion_manufacturers" ADD CONSTRAINT "promotion_manufacturers_manufacturer" FOREIGN KEY ("catalog_id","manufacturer_id") REFERENCES "public"."manufacturers"("catalog_id","id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "promotion_products" ADD CONSTRAINT "promotion_products_promotion" FOREIGN KEY ("store_id","promotion_id") REFERENCES "public"."promotions"("store_id","id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "promotion_products" ADD CONSTRAINT "promotion_products_listing" FOREIGN KEY ("store_id","product_id") REFERENCES "public"."listings"("store_id","product_id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "promotion_segments" ADD CONSTRAINT "promotion_segments_promotion" FOREIGN KEY ("store_id","promotion_id") REFERENCES "public"."promotions"("store_id","id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "promotion_segments" ADD CONSTRAINT "promotion_segments_segment" FOREIGN KEY ("store_id","segment_id") REFERENCES "public"."segments"("store_id","id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "promotion_uses" ADD CONSTRAINT "promotion_uses_promotion" FOREIGN KEY ("store_id","promotion_id") REFERENCES "public"."promotions"("store_id","id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "promotion_uses" ADD CONSTRAINT "promotion_uses_customer" FOREIGN KEY ("pool_id","customer_id") REFERENCES "public"."customers"("pool_id","id") ON DELETE set null ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "method_secrets" ADD CONSTRAINT "method_secrets_method" FOREIGN KEY ("store_id","method_id") REFERENCES "public"."methods"("store_id","id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "methods" ADD CONSTRAINT "methods_area" FOREIGN KEY ("store_id","area") REFERENCES "public"."delivery_areas"("store_id","code") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "customer_tag_values" ADD CONSTRAINT "customer_tag_values_customer" FOREIGN KEY ("pool_id","customer_id") REFERENCES "public"."customers"("pool_id","id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "customer_tag_values" ADD CONSTRAINT "customer_tag_values_tag" FOREIGN KEY ("store_id","tag_id") REFERENCES "public"."customer_tags"("store_id","id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "segment_targets" ADD CONSTRAINT "segment_targets_segment" FOREIGN KEY ("store_id","segment_id") REFERENCES "public"."segments"("store_id","id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "segment_targets" ADD CONSTRAINT "segment_targets_listing" FOREIGN KEY ("store_id","product_id") REFERENCES "public"."listings"("store_id","product_id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "segment_targets" ADD CONSTRAINT "segment_targets_category" FOREIGN KEY ("store_id","category_id") REFERENCES "public"."categories"("store_id","id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "segment_targets" ADD CONSTRAINT "segment_targets_manufacturer" FOREIGN KEY ("catalog_id","manufacturer_id") REFERENCES "public"."manufacturers"("catalog_id","id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "segment_targets" ADD CONSTRAINT "segment_targets_tag" FOREIGN KEY ("store_id","tag_id") REFERENCES "public"."customer_tags"("store_id","id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "shopper_profiles" ADD CONSTRAINT "shopper_profiles_customer" FOREIGN KEY ("pool_id","customer_id") REFERENCES "public"."customers"("pool_id","id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "shopper_views" ADD CONSTRAINT "shopper_views_profile" FOREIGN KEY ("store_id","profile_id") REFERENCES "public"."shopper_profiles"("store_id","id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "shopper_views" ADD CONSTRAINT "shopper_views_listing" FOREIGN KEY ("store_id","product_id") REFERENCES "public"."listings"("store_id","product_id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "shopper_views" ADD CONSTRAINT "shopper_views_category" FOREIGN KEY ("store_id","category_id") REFERENCES "public"."categories"("store_id","id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "shopper_views" ADD CONSTRAINT "shopper_views_manufacturer" FOREIGN KEY ("catalog_id","manufacturer_id") REFERENCES "public"."manufacturers"("catalog_id","id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "tax_rates" ADD CONSTRAINT "tax_rates_area" FOREIGN KEY ("pool_id","area_id") REFERENCES "public"."tax_areas"("pool_id","id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "hostnames" ADD CONSTRAINT "hostnames_store_id_stores_id_fk" FOREIGN KEY ("store_id") REFERENCES "public"."stores"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "mall_webhook_deliveries" ADD CONSTRAINT "mall_webhook_deliveries_endpoint" FOREIGN KEY ("endpoint_id") REFERENCES "public"."mall_webhook_endpoints"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "webhook_deliveries" ADD CONSTRAINT "webhook_deliveries_endpoint" FOREIGN KEY ("store_id","endpoint_id") REFERENCES "public"."webhook_endpoints"("store_id","id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
CREATE INDEX "api_keys_store_id_index" ON "api_keys" USING btree ("store_id");--> statement-breakpoint
CREATE INDEX "identity_provider_stores_store_id_index" ON "identity_provider_stores" USING btree ("store_id");--> statement-breakpoint
CREATE INDEX "role_assignments_store_id_index" ON "role_assignments" USING btree ("store_id");--> statement-breakpoint
CREATE INDEX "staff_links_account_id_index" ON "staff_links" USING btree ("account_id");--> statement-breakpoint
CREATE INDEX "staff_logins_account_id_index" ON "staff_logins" USING btree ("account_id");--> statement-breakpoint
CREATE INDEX "role_rule_holders_rule_id_index" ON "role_rule_holders" USING btree ("rule_id");--> statement-breakpoint
CREATE INDEX "staff_identities_account_id_index" ON "staff_identities" USING btree ("account_id");--> statement-breakpoint
CREATE INDEX "registries_pool_id_customer_id_index" ON "registries" USING btree ("pool_id","customer_id");--> statement-breakpoint
CREATE INDEX "registry_cart_lines_store_id_item_id_index" ON "registry_cart_lines" USING btree ("store_id","item_id");--> statement-breakpoint
CREATE INDEX "registry_items_store_id_product_id_index" ON "registry_items" USING btree ("store_id","product_id");--> statement-breakpoint
CREATE INDEX "registry_items_store_id_variant_id_index" ON "registry_items" USING btree ("store_id","variant_id");--> statement-breakpoint
CREATE INDEX "cart_lines_store_id_variant_id_index" ON "cart_lines" USING btree ("store_id","variant_id");--> statement-breakpoint
CREATE INDEX "carts_pool_id_customer_id_index" ON "carts" USING btree ("pool_id","customer_id") WHERE customer_id is not null;--> statement-breakpoint
CREATE INDEX "bundle_parts_catalog_id_product_id_index" ON "bundle_parts" USING btree ("catalog_id","product_id");--> statement-breakpoint
CREATE INDEX "bundle_parts_catalog_id_part_id_index" ON "bundle_parts" USING btree ("catalog_id","part_id");--> statement-breakpoint
CREATE INDEX "product_files_catalog_id_product_id_index" ON "product_files" USING btree ("catalog_id","product_id");--> statement-breakpoint
CREATE INDEX "product_files_catalog_id_variant_id_index" ON "product_files" USING btree ("catalog_id","variant_id");--> statement-breakpoint
CREATE INDEX "kept_lists_catalog_id_index" ON "kept_lists" USING btree ("catalog_id");--> statement-breakpoint
CREATE INDEX "list_changes_catalog_id_is_of_sales_index" ON "list_changes" USING btree ("catalog_id","is_of_sales");--> statement-breakpoint
CREATE INDEX "list_entries_newest" ON "list_entries" USING btree ("store_id","category_id","created_at" DESC NULLS FIRST,"slug");--> statement-breakpoint
CREATE INDEX "list_entries_name" ON "list_entries" USING btree ("store_id","category_id","name_key","slug");--> statement-breakpoint
CREATE INDEX "list_entries_price" ON "list_entries" USING btree ("store_id","category_id","price","slug");--> statement-breakpoint
CREATE INDEX "list_entries_units" ON "list_entries" USING btree ("store_id","category_id","units" DESC NULLS FIRST,"slug");--> statement-breakpoint
CREATE INDEX "list_entries_rating" ON "list_entries" USING btree ("store_id","category_id","rating" DESC NULLS LAST,"slug");--> statement-breakpoint
CREATE INDEX "list_entries_drafts" ON "list_entries" USING btree ("store_id","category_id") WHERE not published;--> statement-breakpoint
CREATE INDEX "list_entries_others_stock" ON "list_entries" USING btree ("store_id","category_id") WHERE is_in_stock is null;--> statement-breakpoint
CREATE INDEX "price_breaks_store_id_price_list_id_variant_id_index" ON "price_breaks" USING btree ("store_id","price_list_id","variant_id");--> statement-breakpoint
CREATE INDEX "price_list_groups_pool_id_group_id_index" ON "price_list_groups" USING btree ("pool_id","group_id");--> statement-breakpoint
CREATE UNIQUE INDEX "price_lists_name" ON "price_lists" USING btree ("store_id",lower(name));--> statement-breakpoint
CREATE INDEX "specials_store_id_product_id_index" ON "specials" USING btree ("store_id","product_id");--> statement-breakpoint
CREATE INDEX "specials_store_id_variant_id_index" ON "specials" USING btree ("store_id","variant_id");--> statement-breakpoint
CREATE INDEX "product_relations_store_id_related_id_kind_index" ON "product_relations" USING btree ("store_id","related_id","kind");--> statement-breakpoint
CREATE INDEX "review_authors_pool_id_customer_id_index" ON "review_authors" USING btree ("pool_id","customer_id");--> statement-breakpoint
CREATE INDEX "review_authors_catalog_id_review_id_index" ON "review_authors" USING btree ("catalog_id","review_id");--> statement-breakpoint
CREATE INDEX "reviews_of_product" ON "reviews" USING btree ("catalog_id","product_id","status","rating");--> statement-breakpoint
CREATE INDEX "product_pairs_store_id_other_id_index" ON "product_pairs" USING btree ("store_id","other_id");--> statement-breakpoint
CREATE INDEX "product_sales_store_id_index" ON "product_sales" USING btree ("store_id") WHERE not is_shown;--> statement-breakpoint
CREATE INDEX "listing_categories_store_id_product_id_index" ON "listing_categories" USING btree ("store_id","product_id");--> statement-breakpoint
CREATE INDEX "listing_prices_store_id_product_id_index" ON "listing_prices" USING btree ("store_id","product_id");--> statement-breakpoint
CREATE INDEX "listing_prices_catalog_id_variant_id_index" ON "listing_prices" USING btree ("catalog_id","variant_id");--> statement-breakpoint
CREATE INDEX "listings_store_id_created_at_index" ON "listings" USING btree ("store_id","created_at");--> statement-breakpoint
CREATE INDEX "listings_catalog_id_product_id_index" ON "listings" USING btree ("catalog_id","product_id");--> statement-breakpoint
CREATE INDEX "product_images_waiting" ON "product_images" USING btree ("catalog_id","product_id") WHERE key is null and failure is null;--> statement-breakpoint
CREATE INDEX "products_catalog_id_manufacturer_id_index" ON "products" USING btree ("catalog_id","manufacturer_id");--> statement-breakpoint
CREATE INDEX "variants_catalog_id_product_id_index" ON "variants" USING btree ("catalog_id","product_id");--> statement-breakpoint
CREATE INDEX "variants_catalog_id_sku_index" ON "variants" USING btree ("catalog_id","sku");--> statement-breakpoint
CREATE INDEX "specifications_catalog_id_attribute_id_index" ON "specifications" USING btree ("catalog_id","attribute_id");--> statement-breakpoint
CREATE INDEX "category_tag_groups_catalog_id_group_id_index" ON "category_tag_groups" USING btree ("catalog_id","group_id");--> statement-breakpoint
CREATE INDEX "product_tags_catalog_id_tag_id_product_id_index" ON "product_tags" USING btree ("catalog_id","tag_id","product_id");--> statement-breakpoint
CREATE INDEX "tag_group_members_catalog_id_tag_id_index" ON "tag_group_members" USING btree ("catalog_id","tag_id");--> statement-breakpoint
CREATE INDEX "contact_messages_store_id_created_at_index" ON "contact_messages" USING btree ("store_id","created_at");--> statement-breakpoint
CREATE INDEX "home_section_products_store_id_product_id_index" ON "home_section_products" USING btree ("store_id","product_id");--> statement-breakpoint
CREATE INDEX "links_store_id_product_id_index" ON "links" USING btree ("store_id","product_id");--> statement-breakpoint
CREATE UNIQUE INDEX "pages_one_for_terms" ON "pages" USING btree ("store_id") WHERE is_terms;--> statement-breakpoint
CREATE INDEX "old_ids_store_id_product_id_index" ON "old_ids" USING btree ("store_id","product_id");--> statement-breakpoint
CREATE INDEX "old_ids_store_id_category_id_index" ON "old_ids" USING btree ("store_id","category_id");--> statement-breakpoint
CREATE INDEX "old_ids_catalog_id_manufacturer_id_index" ON "old_ids" USING btree ("catalog_id","manufacturer_id");--> statement-breakpoint
CREATE UNIQUE INDEX "group_applications_one_waiting" ON "group_applications" USING btree ("store_id","customer_id") WHERE status = 'waiting';--> statement-breakpoint
CREATE INDEX "group_applications_pool_id_customer_id_index" ON "group_applications" USING btree ("pool_id","customer_id");--> statement-breakpoint
CREATE INDEX "group_applications_pool_id_group_id_index" ON "group_applications" USING btree ("pool_id","group_id");--> statement-breakpoint
CREATE INDEX "group_terms_pool_id_group_id_index" ON "group_terms" USING btree ("pool_id","group_id");--> statement-breakpoint
CREATE INDEX "assisted_logins_pool_id_customer_id_index" ON "assisted_logins" USING btree ("pool_id","customer_id");--> statement-breakpoint
CREATE INDEX "customer_addresses_pool_id_customer_id_index" ON "customer_addresses" USING btree ("pool_id","customer_id");--> statement-breakpoint
CREATE UNIQUE INDEX "customer_groups_name" ON "customer_groups" USING btree ("pool_id",lower(name));--> statement-breakpoint
CREATE INDEX "customer_identities_pool_id_account_id_index" ON "customer_identities" USING btree ("pool_id","account_id");--> statement-breakpoint
CREATE INDEX "customer_links_pool_id_account_id_index" ON "customer_links" USING btree ("pool_id","account_id");--> statement-breakpoint
CREATE INDEX "customer_logins_pool_id_account_id_index" ON "customer_logins" USING btree ("pool_id","account_id");--> statement-breakpoint
CREATE INDEX "customers_pool_id_created_at_index" ON "customers" USING btree ("pool_id","created_at");--> statement-breakpoint
CREATE INDEX "customers_name" ON "customers" USING btree ("pool_id",lower(last_name || ' ' || first_name));--> statement-breakpoint
CREATE INDEX "customers_pool_id_group_id_index" ON "customers" USING btree ("pool_id","group_id") WHERE group_id is not null;--> statement-breakpoint
CREATE INDEX "store_customers_pool_id_customer_id_index" ON "store_customers" USING btree ("pool_id","customer_id");--> statement-breakpoint
CREATE INDEX "customer_tallies_pool_id_index" ON "customer_tallies" USING btree ("pool_id");--> statement-breakpoint
CREATE INDEX "account_consents_pool_id_customer_id_index" ON "account_consents" USING btree ("pool_id","customer_id");--> statement-breakpoint
CREATE INDEX "account_consents_store_id_asked_for_index" ON "account_consents" USING btree ("store_id","asked_for");--> statement-breakpoint
CREATE INDEX "account_consents_store_id_confirmed_for_index" ON "account_consents" USING btree ("store_id","confirmed_for");--> statement-breakpoint
CREATE INDEX "mail_consents_store_id_inbox_index" ON "mail_consents" USING btree ("store_id","inbox") WHERE unanswered > 0;--> statement-breakpoint
CREATE INDEX "mailing_recipients_waiting" ON "mailing_recipients" USING btree ("store_id","mailing_id","deferrals") WHERE outcome = 'waiting';--> statement-breakpoint
CREATE INDEX "mailing_recipients_store_id_consent_id_index" ON "mailing_recipients" USING btree ("store_id","consent_id");--> statement-breakpoint
CREATE INDEX "mailing_recipients_pool_id_customer_id_index" ON "mailing_recipients" USING btree ("pool_id","customer_id") WHERE customer_id is not null;--> statement-breakpoint
CREATE INDEX "mailings_resume_at_index" ON "mailings" USING btree ("resume_at") WHERE resume_at is not null;--> statement-breakpoint
CREATE INDEX "product_notifications_store_id_product_id_index" ON "product_notifications" USING btree ("store_id","product_id");--> statement-breakpoint
CREATE INDEX "product_notifications_store_id_variant_id_index" ON "product_notifications" USING btree ("store_id","variant_id");--> statement-breakpoint
CREATE INDEX "subscribers_pool_id_customer_id_index" ON "subscribers" USING btree ("pool_id","customer_id") WHERE customer_id is not null;--> statement-breakpoint
CREATE INDEX "subscribers_active_at_index" ON "subscribers" USING btree ("active_at") WHERE email is not null;--> statement-breakpoint
CREATE INDEX "wish_list_items_store_id_product_id_index" ON "wish_list_items" USING btree ("store_id","product_id");--> statement-breakpoint
CREATE INDEX "wish_list_items_store_id_variant_id_index" ON "wish_list_items" USING btree ("store_id","variant_id");--> statement-breakpoint
CREATE INDEX "wish_lists_pool_id_customer_id_index" ON "wish_lists" USING btree ("pool_id","customer_id");--> statement-breakpoint
CREATE UNIQUE INDEX "documents_one_invoice" ON "documents" USING btree ("store_id","order_id") WHERE kind = 'invoice';--> statement-breakpoint
CREATE INDEX "documents_store_id_order_id_index" ON "documents" USING btree ("store_id","order_id");--> statement-breakpoint
CREATE INDEX "documents_store_id_created_at_index" ON "documents" USING btree ("store_id","created_at");--> statement-breakpoint
CREATE INDEX "order_downloads_store_id_order_id_index" ON "order_downloads" USING btree ("store_id","order_id");--> statement-breakpoint
CREATE INDEX "order_downloads_store_id_file_id_index" ON "order_downloads" USING btree ("store_id","file_id");--> statement-breakpoint
CREATE INDEX "gifts_store_id_order_id_index" ON "gifts" USING btree ("store_id","order_id");--> statement-breakpoint
CREATE INDEX "gifts_store_id_kind_created_at_index" ON "gifts" USING btree ("store_id","kind","created_at");--> statement-breakpoint
CREATE INDEX "gifts_store_id_promotion_id_index" ON "gifts" USING btree ("store_id","promotion_id") WHERE promotion_id is not null;--> statement-breakpoint
CREATE INDEX "gateway_exchanges_store_id_created_at_index" ON "gateway_exchanges" USING btree ("store_id","created_at");--> statement-breakpoint
CREATE INDEX "gateway_exchanges_store_id_order_id_index" ON "gateway_exchanges" USING btree ("store_id","order_id");--> statement-breakpoint
CREATE INDEX "gateway_exchanges_store_id_event_id_index" ON "gateway_exchanges" USING btree ("store_id","event_id") WHERE event_id is not null;--> statement-breakpoint
CREATE INDEX "payments_store_id_order_id_index" ON "payments" USING btree ("store_id","order_id");--> statement-breakpoint
CREATE INDEX "payments_by_card" ON "payments" USING btree ("store_id") WHERE gift_card_id is not null;--> statement-breakpoint
CREATE INDEX "refunds_store_id_order_id_index" ON "refunds" USING btree ("store_id","order_id");--> statement-breakpoint
CREATE INDEX "registry_order_lines_store_id_item_id_index" ON "registry_order_lines" USING btree ("store_id","item_id");--> statement-breakpoint
CREATE INDEX "returns_store_id_order_id_index" ON "returns" USING btree ("store_id","order_id");--> statement-breakpoint
CREATE INDEX "orders_by_time" ON "orders" USING btree ("store_id","created_at","pool_id","id","stage","confirmed_at","total","credited","exchange_rate","extra_digits");--> statement-breakpoint
CREATE INDEX "orders_by_total" ON "orders" USING btree ("store_id",(case when (orders.extra_digits = 0 and orders.exchange_rate = 1) then total else div(2 * (total)::numeric + (orders.exchange_rate * 10::numeric ^ orders.extra_digits), 2 * (orders.exchange_rate * 10::numeric ^ orders.extra_digits)) end));--> statement-breakpoint
CREATE INDEX "orders_store_id_status_created_at_index" ON "orders" USING btree ("store_id","status","created_at");--> statement-breakpoint
CREATE INDEX "orders_store_id_payment_status_created_at_index" ON "orders" USING btree ("store_id","payment_status","created_at");--> statement-breakpoint
CREATE INDEX "orders_need_attention" ON "orders" USING btree ("store_id","created_at") WHERE attention is not null;--> statement-breakpoint
CREATE INDEX "orders_need_shipping" ON "orders" USING btree ("store_id","created_at") WHERE stage = 'open' and shipping_address is not null and imported_as is null;--> statement-breakpoint
CREATE INDEX "orders_need_refund" ON "orders" USING btree ("store_id","created_at") WHERE paid - refunded > total - credited;--> statement-breakpoint
CREATE INDEX "orders_pool_id_customer_id_index" ON "orders" USING btree ("pool_id","customer_id") WHERE customer_id is not null;--> statement-breakpoint
CREATE INDEX "orders_follow_up_at_index" ON "orders" USING btree ("follow_up_at") WHERE follow_up_at is not null;--> statement-breakpoint
CREATE INDEX "orders_store_id_imported_as_index" ON "orders" USING btree ("store_id","imported_as") WHERE imported_as is not null;--> statement-breakpoint
CREATE INDEX "orders_uncounted" ON "orders" USING btree ("store_id") WHERE is_counted <> (confirmed_at is not null and stage <> 'cancelled');--> statement-breakpoint
CREATE INDEX "order_tallies_store_id_index" ON "order_tallies" USING btree ("store_id");--> statement-breakpoint
CREATE INDEX "gift_ties_store_id_variant_id_index" ON "gift_ties" USING btree ("store_id","variant_id");--> statement-breakpoint
CREATE INDEX "coupons_store_id_promotion_id_index" ON "coupons" USING btree ("store_id","promotion_id");--> statement-breakpoint
CREATE INDEX "promotion_customers_pool_id_customer_id_index" ON "promotion_customers" USING btree ("pool_id","customer_id");--> statement-breakpoint
CREATE INDEX "promotion_products_store_id_product_id_index" ON "promotion_products" USING btree ("store_id","product_id");--> statement-breakpoint
CREATE INDEX "promotion_uses_store_id_promotion_id_email_index" ON "promotion_uses" USING btree ("store_id","promotion_id","email");--> statement-breakpoint
CREATE INDEX "promotion_uses_pool_id_customer_id_index" ON "promotion_uses" USING btree ("pool_id","customer_id") WHERE customer_id is not null;--> statement-breakpoint
CREATE INDEX "search_words_catalog_id_word_index" ON "search_words" USING btree ("catalog_id","word");--> statement-breakpoint
CREATE INDEX "customer_tag_values_pool_id_customer_id_index" ON "customer_tag_values" USING btree ("pool_id","customer_id");--> statement-breakpoint
CREATE INDEX "segment_targets_store_id_product_id_index" ON "segment_targets" USING btree ("store_id","product_id") WHERE product_id is not null;--> statement-breakpoint
CREATE INDEX "shopper_profiles_pool_id_customer_id_index" ON "shopper_profiles" USING btree ("pool_id","customer_id");--> statement-breakpoint
CREATE INDEX "shopper_views_store_id_product_id_index" ON "shopper_views" USING btree ("store_id","product_id") WHERE product_id is not null;--> statement-breakpoint
CREATE INDEX "tax_rates_pool_id_country_index" ON "tax_rates" USING btree ("pool_id","country");--> statement-breakpoint
CREATE INDEX "hostnames_store_id_index" ON "hostnames" USING btree ("store_id");--> statement-breakpoint
CREATE UNIQUE INDEX "hostnames_one_canonical" ON "hostnames" USING btree ("store_id") WHERE is_canonical;--> statement-breakpoint
CREATE INDEX "stores_pool_id_index" ON "stores" USING btree ("pool_id");--> statement-breakpoint
CREATE INDEX "stores_catalog_id_index" ON "stores" USING btree ("catalog_id");--> statement-breakpoint
CREATE UNIQUE INDEX "stores_one_on_mall_hostname" ON "stores" USING btree ("on_mall_hostname") WHERE on_mall_hostname;--> statement-breakpoint
CREATE INDEX "mall_webhook_deliveries_endpoint_id_status_index" ON "mall_webhook_deliveries" USING btree ("endpoint_id","status");--> statement-breakpoint
CREATE INDEX "webhook_deliveries_store_id_sequence_index" ON "webhook_deliveries" USING btree ("store_id","sequence");--> statement-breakpoint
CREATE INDEX "webhook_deliveries_endpoint_id_status_index" ON "webhook_deliveries" USING btree ("endpoint_id","status");--> statement-breakpoint
CREATE INDEX "webhook_deliveries_subject_id_index" ON "webhook_deliveries" USING btree ("subject_id");--> statement-breakpoint
CREATE INDEX "webhook_deliveries_due" ON "webhook_deliveries" USING btree ("endpoint_id","next_try_at","sequence") WHERE status = 'waiting';--> statement-breakpoint
CREATE INDEX "webhook_endpoints_id_index" ON "webhook_endpoints" USING btree ("id");--> statement-breakpoint
CREATE INDEX "audit_records_store_id_created_at_index" ON "audit_records" USING btree ("store_id","created_at");--> statement-breakpoint
CREATE INDEX "mall_audit_records_created_at_index" ON "mall_audit_records" USING btree ("created_at");--> statement-breakpoint
CREATE INDEX "idempotent_requests_expires_at_index" ON "idempotent_requests" USING btree ("expires_at");--> statement-breakpoint
CREATE INDEX "jobs_store_id_created_at_index" ON "jobs" USING btree ("store_id","created_at");--> statement-breakpoint
CREATE INDEX "mails_store_id_created_at_index" ON "mails" USING btree ("store_id","created_at");--> statement-breakpoint
CREATE INDEX "mails_stoppable" ON "mails" USING btree ("store_id") WHERE one_click_url is not null and sent_at is null;--> statement-breakpoint
CREATE INDEX "mall_mails_created_at_index" ON "mall_mails" USING btree ("created_at");--> statement-breakpoint
CREATE INDEX "job_runs_store_id_job_due_at_index" ON "job_runs" USING btree ("store_id","job","due_at");--> statement-breakpoint
CREATE UNIQUE INDEX "job_runs_open" ON "job_runs" USING btree ("status","store_id","job") WHERE status in ('queued', 'running');--> statement-breakpoint
CREATE INDEX "job_runs_queue" ON "job_runs" USING btree ((asked_by is null),"due_at") WHERE status = 'queued';--> statement-breakpoint
CREATE INDEX "mall_job_runs_job_due_at_index" ON "mall_job_runs" USING btree ("job","due_at");--> statement-breakpoint
CREATE UNIQUE INDEX "mall_job_runs_open" ON "mall_job_runs" USING btree ("status","job") WHERE status in ('queued', 'running');--> statement-breakpoint
CREATE POLICY "mall_scope" ON "api_keys" AS PERMISSIVE FOR ALL TO public USING (false);--> statement-breakpoint
CREATE POLICY "store_scope" ON "custom_panels" AS PERMISSIVE FOR ALL TO public USING (store_id = nullif(current_setting('galleria.store', true), '')::uuid) WITH CHECK (store_id = nullif(current_setting('galleria.store', true), '')::uuid);--> statement-breakpoint
CREATE POLICY "mall_scope" ON "identity_providers" AS PERMISSIVE FOR ALL TO public USING (false);--> statement-breakpoint
CREATE POLICY "mall_scope" ON "identity_provider_stores" AS PERMISSIVE FOR ALL TO public USING (false);--> statement-breakpoint
CREATE POLICY "mall_scope" ON "role_assignments" AS PERMISSIVE FOR ALL TO public USING (false);--> statement-breakpoint
CREATE POLICY "mall_scope" ON "roles" AS PERMISSIVE FOR ALL TO public USING (false);--> statement-breakpoint
CREATE POLICY "mall_scope" ON "staff" AS PERMISSIVE FOR ALL TO public USING (false);--> statement-breakpoint
CREATE POLICY "mall_scope" ON "staff_failures" AS PERMISSIVE FOR ALL TO public USING (false);--> statement-breakpoint
CREATE POLICY "mall_scope" ON "staff_links" AS PERMISSIVE FOR ALL TO public USING (false);--> statement-breakpoint
CREATE POLICY "mall_scope" ON "staff_logins" AS PERMISSIVE FOR ALL TO public USING (false);--> statement-breakpoint
CREATE POLICY "mall_scope" ON "role_rules" AS PERMISSIVE FOR ALL TO public USING (false);--> statement-breakpoint
CREATE POLICY "mall_scope" ON "role_rule_holders" AS PERMISSIVE FOR ALL TO public USING (false);--> statement-breakpoint
CREATE POLICY "mall_scope" ON "staff_identities" AS PERMISSIVE FOR ALL TO public USING (false);--> statement-breakpoint
CREATE POLICY "store_scope" ON "registries" AS PERMISSIVE FOR ALL TO public USING (store_id = nullif(current_setting('galleria.store', true), '')::uuid and pool_id = nullif(current_setting('galleria.pool', true), '')::uuid) WITH CHECK (store_id = nullif(current_setting('galleria.store', true), '')::uuid and pool_id = nullif(current_setting('galleria.pool', true), '')::uuid);--> statement-breakpoint
CREATE POLICY "store_scope" ON "registry_cart_lines" AS PERMISSIVE FOR ALL TO public USING (store_id = nullif(current_setting('galleria.store', true), '')::uuid) WITH CHECK (store_id = nullif(current_setting('galleria.store', true), '')::uuid);--> statement-breakpoint
CREATE POLICY "store_scope" ON "registry_items" AS PERMISSIVE FOR ALL TO public USING (store_id = nullif(current_setting('galleria.store', true), '')::uuid) WITH CHECK (store_id = nullif(current_setting('galleria.store', true), '')::uuid);--> statement-breakpoint
CREATE POLICY "store_scope" ON "cart_lines" AS PERMISSIVE FOR ALL TO public USING (store_id = nullif(current_setting('galleria.store', true), '')::uuid) WITH CHECK (store_id = nullif(current_setting('galleria.store', true), '')::uuid);--> statement-breakpoint
CREATE POLICY "store_scope" ON "carts" AS PERMISSIVE FOR ALL TO public USING (store_id = nullif(current_setting('galleria.store', true), '')::uuid and pool_id = nullif(current_setting('galleria.pool', true), '')::uuid) WITH CHECK (store_id = nullif(current_setting('galleria.store', true), '')::uuid and pool_id = nullif(current_setting('galleria.pool', true), '')::uuid);--> statement-breakpoint
CREATE POLICY "catalog_scope" ON "bundle_parts" AS PERMISSIVE FOR ALL TO public USING (catalog_id = nullif(current_setting('galleria.catalog', true), '')::uuid) WITH CHECK (catalog_id = nullif(current_setting('galleria.catalog', true), '')::uuid);--> statement-breakpoint
CREATE POLICY "store_scope" ON "listing_edits" AS PERMISSIVE FOR ALL TO public USING (store_id = nullif(current_setting('galleria.store', true), '')::uuid) WITH CHECK (store_id = nullif(current_setting('galleria.store', true), '')::uuid);--> statement-breakpoint
CREATE POLICY "catalog_scope" ON "product_edits" AS PERMISSIVE FOR ALL TO public USING (catalog_id = nullif(current_setting('galleria.catalog', true), '')::uuid) WITH CHECK (catalog_id = nullif(current_setting('galleria.catalog', true), '')::uuid);--> statement-breakpoint
CREATE POLICY "catalog_scope" ON "product_files" AS PERMISSIVE FOR ALL TO public USING (catalog_id = nullif(current_setting('galleria.catalog', true), '')::uuid) WITH CHECK (catalog_id = nullif(current_setting('galleria.catalog', true), '')::uuid);--> statement-breakpoint
CREATE POLICY "store_scope" ON "kept_lists" AS PERMISSIVE FOR ALL TO public USING (store_id = nullif(current_setting('galleria.store', true), '')::uuid and catalog_id = nullif(current_setting('galleria.catalog', true), '')::uuid) WITH CHECK (store_id = nullif(current_setting('galleria.store', true), '')::uuid and catalog_id = nullif(current_setting('galleria.catalog', true), '')::uuid);--> statement-breakpoint
CREATE POLICY "catalog_scope" ON "list_changes" AS PERMISSIVE FOR ALL TO public USING (catalog_id = nullif(current_setting('galleria.catalog', true), '')::uuid) WITH CHECK (catalog_id = nullif(current_setting('galleria.catalog', true), '')::uuid);--> statement-breakpoint
CREATE POLICY "store_scope" ON "list_counts" AS PERMISSIVE FOR ALL TO public USING (store_id = nullif(current_setting('galleria.store', true), '')::uuid) WITH CHECK (store_id = nullif(current_setting('galleria.store', true), '')::uuid);--> statement-breakpoint
CREATE POLICY "store_scope" ON "list_entries" AS PERMISSIVE FOR ALL TO public USING (store_id = nullif(current_setting('galleria.store', true), '')::uuid) WITH CHECK (store_id = nullif(current_setting('galleria.store', true), '')::uuid);--> statement-breakpoint
CREATE POLICY "store_scope" ON "price_breaks" AS PERMISSIVE FOR ALL TO public USING (store_id = nullif(current_setting('galleria.store', true), '')::uuid) WITH CHECK (store_id = nullif(current_setting('galleria.store', true), '')::uuid);--> statement-breakpoint
CREATE POLICY "store_scope" ON "price_list_groups" AS PERMISSIVE FOR ALL TO public USING (store_id = nullif(current_setting('galleria.store', true), '')::uuid and pool_id = nullif(current_setting('galleria.pool', true), '')::uuid) WITH CHECK (store_id = nullif(current_setting('galleria.store', true), '')::uuid and pool_id = nullif(current_setting('galleria.pool', true), '')::uuid);--> statement-breakpoint
CREATE POLICY "store_scope" ON "price_lists" AS PERMISSIVE FOR ALL TO public USING (store_id = nullif(current_setting('galleria.store', true), '')::uuid) WITH CHECK (store_id = nullif(current_setting('galleria.store', true), '')::uuid);--> statement-breakpoint
CREATE POLICY "store_scope" ON "specials" AS PERMISSIVE FOR ALL TO public USING (store_id = nullif(current_setting('galleria.store', true), '')::uuid) WITH CHECK (store_id = nullif(current_setting('galleria.store', true), '')::uuid);--> statement-breakpoint
CREATE POLICY "store_scope" ON "product_relations" AS PERMISSIVE FOR ALL TO public USING (store_id = nullif(current_setting('galleria.store', true), '')::uuid) WITH CHECK (store_id = nullif(current_setting('galleria.store', true), '')::uuid);--> statement-breakpoint
CREATE POLICY "store_scope" ON "review_authors" AS PERMISSIVE FOR ALL TO public USING (store_id = nullif(current_setting('galleria.store', true), '')::uuid and pool_id = nullif(current_setting('galleria.pool', true), '')::uuid and catalog_id = nullif(current_setting('galleria.catalog', true), '')::uuid) WITH CHECK (store_id = nullif(current_setting('galleria.store', true), '')::uuid and pool_id = nullif(current_setting('galleria.pool', true), '')::uuid and catalog_id = nullif(current_setting('galleria.catalog', true), '')::uuid);--> statement-breakpoint
CREATE POLICY "store_scope" ON "review_settings" AS PERMISSIVE FOR ALL TO public USING (store_id = nullif(current_setting('galleria.store', true), '')::uuid) WITH CHECK (store_id = nullif(current_setting('galleria.store', true), '')::uuid);--> statement-breakpoint
CREATE POLICY "catalog_scope" ON "reviews" AS PERMISSIVE FOR ALL TO public USING (catalog_id = nullif(current_setting('galleria.catalog', true), '')::uuid) WITH CHECK (catalog_id = nullif(current_setting('galleria.catalog', true), '')::uuid);--> statement-breakpoint
CREATE POLICY "catalog_scope" ON "withdrawn_reviews" AS PERMISSIVE FOR ALL TO public USING (catalog_id = nullif(current_setting('galleria.catalog', true), '')::uuid) WITH CHECK (catalog_id = nullif(current_setting('galleria.catalog', true), '')::uuid);--> statement-breakpoint
CREATE POLICY "store_scope" ON "product_pairs" AS PERMISSIVE FOR ALL TO public USING (store_id = nullif(current_setting('galleria.store', true), '')::uuid) WITH CHECK (store_id = nullif(current_setting('galleria.store', true), '')::uuid);--> statement-breakpoint
CREATE POLICY "store_scope" ON "product_sales" AS PERMISSIVE FOR ALL TO public USING (store_id = nullif(current_setting('galleria.store', true), '')::uuid) WITH CHECK (store_id = nullif(current_setting('galleria.store', true), '')::uuid);--> statement-breakpoint
CREATE POLICY "store_scope" ON "categories" AS PERMISSIVE FOR ALL TO public USING (store_id = nullif(current_setting('galleria.store', true), '')::uuid) WITH CHECK (store_id = nullif(current_setting('galleria.store', true), '')::uuid);--> statement-breakpoint
CREATE POLICY "store_scope" ON "listing_categories" AS PERMISSIVE FOR ALL TO public USING (store_id = nullif(current_setting('galleria.store', true), '')::uuid) WITH CHECK (store_id = nullif(current_setting('galleria.store', true), '')::uuid);--> statement-breakpoint
CREATE POLICY "store_scope" ON "listing_prices" AS PERMISSIVE FOR ALL TO public USING (store_id = nullif(current_setting('galleria.store', true), '')::uuid and catalog_id = nullif(current_setting('galleria.catalog', true), '')::uuid) WITH CHECK (store_id = nullif(current_setting('galleria.store', true), '')::uuid and catalog_id = nullif(current_setting('galleria.catalog', true), '')::uuid);--> statement-breakpoint
CREATE POLICY "store_scope" ON "listings" AS PERMISSIVE FOR ALL TO public USING (store_id = nullif(current_setting('galleria.store', true), '')::uuid and catalog_id = nullif(current_setting('galleria.catalog', true), '')::uuid) WITH CHECK (store_id = nullif(current_setting('galleria.store', true), '')::uuid and catalog_id = nullif(current_setting('galleria.catalog', true), '')::uuid);--> statement-breakpoint
CREATE POLICY "catalog_scope" ON "manufacturers" AS PERMISSIVE FOR ALL TO public USING (catalog_id = nullif(current_setting('galleria.catalog', true), '')::uuid) WITH CHECK (catalog_id = nullif(current_setting('galleria.catalog', true), '')::uuid);--> statement-breakpoint
CREATE POLICY "catalog_scope" ON "product_images" AS PERMISSIVE FOR ALL TO public USING (catalog_id = nullif(current_setting('galleria.catalog', true), '')::uuid) WITH CHECK (catalog_id = nullif(current_setting('galleria.catalog', true), '')::uuid);--> statement-breakpoint
CREATE POLICY "catalog_scope" ON "products" AS PERMISSIVE FOR ALL TO public USING (catalog_id = nullif(current_setting('galleria.catalog', true), '')::uuid) WITH CHECK (catalog_id = nullif(current_setting('galleria.catalog', true), '')::uuid);--> statement-breakpoint
CREATE POLICY "store_scope" ON "stock_causes" AS PERMISSIVE FOR ALL TO public USING (store_id = nullif(current_setting('galleria.store', true), '')::uuid) WITH CHECK (store_id = nullif(current_setting('galleria.store', true), '')::uuid);--> statement-breakpoint
CREATE POLICY "catalog_scope" ON "stock_movements" AS PERMISSIVE FOR ALL TO public USING (catalog_id = nullif(current_setting('galleria.catalog', true), '')::uuid) WITH CHECK (catalog_id = nullif(current_setting('galleria.catalog', true), '')::uuid);--> statement-breakpoint
CREATE POLICY "catalog_scope" ON "variants" AS PERMISSIVE FOR ALL TO public USING (catalog_id = nullif(current_setting('galleria.catalog', true), '')::uuid) WITH CHECK (catalog_id = nullif(current_setting('galleria.catalog', true), '')::uuid);--> statement-breakpoint
CREATE POLICY "catalog_scope" ON "attributes" AS PERMISSIVE FOR ALL TO public USING (catalog_id = nullif(current_setting('galleria.catalog', true), '')::uuid) WITH CHECK (catalog_id = nullif(current_setting('galleria.catalog', true), '')::uuid);--> statement-breakpoint
CREATE POLICY "catalog_scope" ON "specifications" AS PERMISSIVE FOR ALL TO public USING (catalog_id = nullif(current_setting('galleria.catalog', true), '')::uuid) WITH CHECK (catalog_id = nullif(current_setting('galleria.catalog', true), '')::uuid);--> statement-breakpoint
CREATE POLICY "store_scope" ON "category_tag_groups" AS PERMISSIVE FOR ALL TO public USING (store_id = nullif(current_setting('galleria.store', true), '')::uuid and catalog_id = nullif(current_setting('galleria.catalog', true), '')::uuid) WITH CHECK (store_id = nullif(current_setting('galleria.store', true), '')::uuid and catalog_id = nullif(current_setting('galleria.catalog', true), '')::uuid);--> statement-breakpoint
CREATE POLICY "catalog_scope" ON "product_tags" AS PERMISSIVE FOR ALL TO public USING (catalog_id = nullif(current_setting('galleria.catalog', true), '')::uuid) WITH CHECK (catalog_id = nullif(current_setting('galleria.catalog', true), '')::uuid);--> statement-breakpoint
CREATE POLICY "catalog_scope" ON "tag_group_members" AS PERMISSIVE FOR ALL TO public USING (catalog_id = nullif(current_setting('galleria.catalog', true), '')::uuid) WITH CHECK (catalog_id = nullif(current_setting('galleria.catalog', true), '')::uuid);--> statement-breakpoint
CREATE POLICY "catalog_scope" ON "tag_groups" AS PERMISSIVE FOR ALL TO public USING (catalog_id = nullif(current_setting('galleria.catalog', true), '')::uuid) WITH CHECK (catalog_id = nullif(current_setting('galleria.catalog', true), '')::uuid);--> statement-breakpoint
CREATE POLICY "catalog_scope" ON "tags" AS PERMISSIVE FOR ALL TO public USING (catalog_id = nullif(current_setting('galleria.catalog', true), '')::uuid) WITH CHECK (catalog_id = nullif(current_setting('galleria.catalog', true), '')::uuid);--> statement-breakpoint
CREATE POLICY "store_scope" ON "banners" AS PERMISSIVE FOR ALL TO public USING (store_id = nullif(current_setting('galleria.store', true), '')::uuid) WITH CHECK (store_id = nullif(current_setting('galleria.store', true), '')::uuid);--> statement-breakpoint
CREATE POLICY "store_scope" ON "contact_messages" AS PERMISSIVE FOR ALL TO public USING (store_id = nullif(current_setting('galleria.store', true), '')::uuid) WITH CHECK (store_id = nullif(current_setting('galleria.store', true), '')::uuid);--> statement-breakpoint
CREATE POLICY "store_scope" ON "home_section_products" AS PERMISSIVE FOR ALL TO public USING (store_id = nullif(current_setting('galleria.store', true), '')::uuid) WITH CHECK (store_id = nullif(current_setting('galleria.store', true), '')::uuid);--> statement-breakpoint
CREATE POLICY "store_scope" ON "home_sections" AS PERMISSIVE FOR ALL TO public USING (store_id = nullif(current_setting('galleria.store', true), '')::uuid) WITH CHECK (store_id = nullif(current_setting('galleria.store', true), '')::uuid);--> statement-breakpoint
CREATE POLICY "store_scope" ON "links" AS PERMISSIVE FOR ALL TO public USING (store_id = nullif(current_setting('galleria.store', true), '')::uuid) WITH CHECK (store_id = nullif(current_setting('galleria.store', true), '')::uuid);--> statement-breakpoint
CREATE POLICY "store_scope" ON "pages" AS PERMISSIVE FOR ALL TO public USING (store_id = nullif(current_setting('galleria.store', true), '')::uuid) WITH CHECK (store_id = nullif(current_setting('galleria.store', true), '')::uuid);--> statement-breakpoint
CREATE POLICY "store_scope" ON "analytics_settings" AS PERMISSIVE FOR ALL TO public USING (store_id = nullif(current_setting('galleria.store', true), '')::uuid) WITH CHECK (store_id = nullif(current_setting('galleria.store', true), '')::uuid);--> statement-breakpoint
CREATE POLICY "store_scope" ON "former_slugs" AS PERMISSIVE FOR ALL TO public USING (store_id = nullif(current_setting('galleria.store', true), '')::uuid) WITH CHECK (store_id = nullif(current_setting('galleria.store', true), '')::uuid);--> statement-breakpoint
CREATE POLICY "store_scope" ON "old_ids" AS PERMISSIVE FOR ALL TO public USING (store_id = nullif(current_setting('galleria.store', true), '')::uuid and catalog_id = nullif(current_setting('galleria.catalog', true), '')::uuid) WITH CHECK (store_id = nullif(current_setting('galleria.store', true), '')::uuid and catalog_id = nullif(current_setting('galleria.catalog', true), '')::uuid);--> statement-breakpoint
CREATE POLICY "store_scope" ON "seo_templates" AS PERMISSIVE FOR ALL TO public USING (store_id = nullif(current_setting('galleria.store', true), '')::uuid) WITH CHECK (store_id = nullif(current_setting('galleria.store', true), '')::uuid);--> statement-breakpoint
CREATE POLICY "store_scope" ON "group_applications" AS PERMISSIVE FOR ALL TO public USING (store_id = nullif(current_setting('galleria.store', true), '')::uuid and pool_id = nullif(current_setting('galleria.pool', true), '')::uuid) WITH CHECK (store_id = nullif(current_setting('galleria.store', true), '')::uuid and pool_id = nullif(current_setting('galleria.pool', true), '')::uuid);--> statement-breakpoint
CREATE POLICY "store_scope" ON "group_terms" AS PERMISSIVE FOR ALL TO public USING (store_id = nullif(current_setting('galleria.store', true), '')::uuid and pool_id = nullif(current_setting('galleria.pool', true), '')::uuid) WITH CHECK (store_id = nullif(current_setting('galleria.store', true), '')::uuid and pool_id = nullif(current_setting('galleria.pool', true), '')::uuid);--> statement-breakpoint
CREATE POLICY "store_scope" ON "assisted_logins" AS PERMISSIVE FOR ALL TO public USING (store_id = nullif(current_setting('galleria.store', true), '')::uuid and pool_id = nullif(current_setting('galleria.pool', true), '')::uuid) WITH CHECK (store_id = nullif(current_setting('galleria.store', true), '')::uuid and pool_id = nullif(current_setting('galleria.pool', true), '')::uuid);--> statement-breakpoint
CREATE POLICY "pool_scope" ON "customer_addresses" AS PERMISSIVE FOR ALL TO public USING (pool_id = nullif(current_setting('galleria.pool', true), '')::uuid) WITH CHECK (pool_id = nullif(current_setting('galleria.pool', true), '')::uuid);--> statement-breakpoint
CREATE POLICY "pool_scope" ON "customer_failures" AS PERMISSIVE FOR ALL TO public USING (pool_id = nullif(current_setting('galleria.pool', true), '')::uuid) WITH CHECK (pool_id = nullif(current_setting('galleria.pool', true), '')::uuid);--> statement-breakpoint
CREATE POLICY "pool_scope" ON "customer_groups" AS PERMISSIVE FOR ALL TO public USING (pool_id = nullif(current_setting('galleria.pool', true), '')::uuid) WITH CHECK (pool_id = nullif(current_setting('galleria.pool', true), '')::uuid);--> statement-breakpoint
CREATE POLICY "pool_scope" ON "customer_identities" AS PERMISSIVE FOR ALL TO public USING (pool_id = nullif(current_setting('galleria.pool', true), '')::uuid) WITH CHECK (pool_id = nullif(current_setting('galleria.pool', true), '')::uuid);--> statement-breakpoint
CREATE POLICY "pool_scope" ON "customer_links" AS PERMISSIVE FOR ALL TO public USING (pool_id = nullif(current_setting('galleria.pool', true), '')::uuid) WITH CHECK (pool_id = nullif(current_setting('galleria.pool', true), '')::uuid);--> statement-breakpoint
CREATE POLICY "pool_scope" ON "customer_logins" AS PERMISSIVE FOR ALL TO public USING (pool_id = nullif(current_setting('galleria.pool', true), '')::uuid) WITH CHECK (pool_id = nullif(current_setting('galleria.pool', true), '')::uuid);--> statement-breakpoint
CREATE POLICY "pool_scope" ON "customers" AS PERMISSIVE FOR ALL TO public USING (pool_id = nullif(current_setting('galleria.pool', true), '')::uuid) WITH CHECK (pool_id = nullif(current_setting('galleria.pool', true), '')::uuid);--> statement-breakpoint
CREATE POLICY "store_scope" ON "store_customers" AS PERMISSIVE FOR ALL TO public USING (store_id = nullif(current_setting('galleria.store', true), '')::uuid and pool_id = nullif(current_setting('galleria.pool', true), '')::uuid) WITH CHECK (store_id = nullif(current_setting('galleria.store', true), '')::uuid and pool_id = nullif(current_setting('galleria.pool', true), '')::uuid);--> statement-breakpoint
CREATE POLICY "pool_scope" ON "customer_tallies" AS PERMISSIVE FOR ALL TO public USING (pool_id = nullif(current_setting('galleria.pool', true), '')::uuid) WITH CHECK (pool_id = nullif(current_setting('galleria.pool', true), '')::uuid);--> statement-breakpoint
CREATE POLICY "pool_scope" ON "address_fields" AS PERMISSIVE FOR ALL TO public USING (pool_id = nullif(current_setting('galleria.pool', true), '')::uuid) WITH CHECK (pool_id = nullif(current_setting('galleria.pool', true), '')::uuid);--> statement-breakpoint
CREATE POLICY "store_scope" ON "category_fields" AS PERMISSIVE FOR ALL TO public USING (store_id = nullif(current_setting('galleria.store', true), '')::uuid) WITH CHECK (store_id = nullif(current_setting('galleria.store', true), '')::uuid);--> statement-breakpoint
CREATE POLICY "pool_scope" ON "customer_fields" AS PERMISSIVE FOR ALL TO public USING (pool_id = nullif(current_setting('galleria.pool', true), '')::uuid) WITH CHECK (pool_id = nullif(current_setting('galleria.pool', true), '')::uuid);--> statement-breakpoint
CREATE POLICY "store_scope" ON "order_fields" AS PERMISSIVE FOR ALL TO public USING (store_id = nullif(current_setting('galleria.store', true), '')::uuid) WITH CHECK (store_id = nullif(current_setting('galleria.store', true), '')::uuid);--> statement-breakpoint
CREATE POLICY "catalog_scope" ON "product_fields" AS PERMISSIVE FOR ALL TO public USING (catalog_id = nullif(current_setting('galleria.catalog', true), '')::uuid) WITH CHECK (catalog_id = nullif(current_setting('galleria.catalog', true), '')::uuid);--> statement-breakpoint
CREATE POLICY "store_scope" ON "mail_templates" AS PERMISSIVE FOR ALL TO public USING (store_id = nullif(current_setting('galleria.store', true), '')::uuid) WITH CHECK (store_id = nullif(current_setting('galleria.store', true), '')::uuid);--> statement-breakpoint
CREATE POLICY "mall_scope" ON "mall_mail_templates" AS PERMISSIVE FOR ALL TO public USING (false);--> statement-breakpoint
CREATE POLICY "store_scope" ON "archive_matches" AS PERMISSIVE FOR ALL TO public USING (store_id = nullif(current_setting('galleria.store', true), '')::uuid) WITH CHECK (store_id = nullif(current_setting('galleria.store', true), '')::uuid);--> statement-breakpoint
CREATE POLICY "store_scope" ON "account_consents" AS PERMISSIVE FOR ALL TO public USING (store_id = nullif(current_setting('galleria.store', true), '')::uuid and pool_id = nullif(current_setting('galleria.pool', true), '')::uuid) WITH CHECK (store_id = nullif(current_setting('galleria.store', true), '')::uuid and pool_id = nullif(current_setting('galleria.pool', true), '')::uuid);--> statement-breakpoint
CREATE POLICY "store_scope" ON "mail_consents" AS PERMISSIVE FOR ALL TO public USING (store_id = nullif(current_setting('galleria.store', true), '')::uuid) WITH CHECK (store_id = nullif(current_setting('galleria.store', true), '')::uuid);--> statement-breakpoint
CREATE POLICY "store_scope" ON "mailing_recipients" AS PERMISSIVE FOR ALL TO public USING (store_id = nullif(current_setting('galleria.store', true), '')::uuid and pool_id = nullif(current_setting('galleria.pool', true), '')::uuid) WITH CHECK (store_id = nullif(current_setting('galleria.store', true), '')::uuid and pool_id = nullif(current_setting('galleria.pool', true), '')::uuid);--> statement-breakpoint
CREATE POLICY "store_scope" ON "mailing_targets" AS PERMISSIVE FOR ALL TO public USING (store_id = nullif(current_setting('galleria.store', true), '')::uuid and pool_id = nullif(current_setting('galleria.pool', true), '')::uuid) WITH CHECK (store_id = nullif(current_setting('galleria.store', true), '')::uuid and pool_id = nullif(current_setting('galleria.pool', true), '')::uuid);--> statement-breakpoint
CREATE POLICY "store_scope" ON "mailings" AS PERMISSIVE FOR ALL TO public USING (store_id = nullif(current_setting('galleria.store', true), '')::uuid) WITH CHECK (store_id = nullif(current_setting('galleria.store', true), '')::uuid);--> statement-breakpoint
CREATE POLICY "store_scope" ON "product_notifications" AS PERMISSIVE FOR ALL TO public USING (store_id = nullif(current_setting('galleria.store', true), '')::uuid) WITH CHECK (store_id = nullif(current_setting('galleria.store', true), '')::uuid);--> statement-breakpoint
CREATE POLICY "store_scope" ON "subscribers" AS PERMISSIVE FOR ALL TO public USING (store_id = nullif(current_setting('galleria.store', true), '')::uuid and pool_id = nullif(current_setting('galleria.pool', true), '')::uuid) WITH CHECK (store_id = nullif(current_setting('galleria.store', true), '')::uuid and pool_id = nullif(current_setting('galleria.pool', true), '')::uuid);--> statement-breakpoint
CREATE POLICY "store_scope" ON "cart_reminders" AS PERMISSIVE FOR ALL TO public USING (store_id = nullif(current_setting('galleria.store', true), '')::uuid) WITH CHECK (store_id = nullif(current_setting('galleria.store', true), '')::uuid);--> statement-breakpoint
CREATE POLICY "store_scope" ON "reminder_settings" AS PERMISSIVE FOR ALL TO public USING (store_id = nullif(current_setting('galleria.store', true), '')::uuid) WITH CHECK (store_id = nullif(current_setting('galleria.store', true), '')::uuid);--> statement-breakpoint
CREATE POLICY "store_scope" ON "wish_list_items" AS PERMISSIVE FOR ALL TO public USING (store_id = nullif(current_setting('galleria.store', true), '')::uuid) WITH CHECK (store_id = nullif(current_setting('galleria.store', true), '')::uuid);--> statement-breakpoint
CREATE POLICY "store_scope" ON "wish_lists" AS PERMISSIVE FOR ALL TO public USING (store_id = nullif(current_setting('galleria.store', true), '')::uuid and pool_id = nullif(current_setting('galleria.pool', true), '')::uuid) WITH CHECK (store_id = nullif(current_setting('galleria.store', true), '')::uuid and pool_id = nullif(current_setting('galleria.pool', true), '')::uuid);--> statement-breakpoint
CREATE POLICY "store_scope" ON "documents" AS PERMISSIVE FOR ALL TO public USING (store_id = nullif(current_setting('galleria.store', true), '')::uuid) WITH CHECK (store_id = nullif(current_setting('galleria.store', true), '')::uuid);--> statement-breakpoint
CREATE POLICY "store_scope" ON "order_downloads" AS PERMISSIVE FOR ALL TO public USING (store_id = nullif(current_setting('galleria.store', true), '')::uuid) WITH CHECK (store_id = nullif(current_setting('galleria.store', true), '')::uuid);--> statement-breakpoint
CREATE POLICY "store_scope" ON "gift_card_entries" AS PERMISSIVE FOR ALL TO public USING (store_id = nullif(current_setting('galleria.store', true), '')::uuid) WITH CHECK (store_id = nullif(current_setting('galleria.store', true), '')::uuid);--> statement-breakpoint
CREATE POLICY "store_scope" ON "gifts" AS PERMISSIVE FOR ALL TO public USING (store_id = nullif(current_setting('galleria.store', true), '')::uuid) WITH CHECK (store_id = nullif(current_setting('galleria.store', true), '')::uuid);--> statement-breakpoint
CREATE POLICY "store_scope" ON "gateway_exchanges" AS PERMISSIVE FOR ALL TO public USING (store_id = nullif(current_setting('galleria.store', true), '')::uuid) WITH CHECK (store_id = nullif(current_setting('galleria.store', true), '')::uuid);--> statement-breakpoint
CREATE POLICY "store_scope" ON "payments" AS PERMISSIVE FOR ALL TO public USING (store_id = nullif(current_setting('galleria.store', true), '')::uuid) WITH CHECK (store_id = nullif(current_setting('galleria.store', true), '')::uuid);--> statement-breakpoint
CREATE POLICY "store_scope" ON "refunds" AS PERMISSIVE FOR ALL TO public USING (store_id = nullif(current_setting('galleria.store', true), '')::uuid) WITH CHECK (store_id = nullif(current_setting('galleria.store', true), '')::uuid);--> statement-breakpoint
CREATE POLICY "store_scope" ON "registry_order_lines" AS PERMISSIVE FOR ALL TO public USING (store_id = nullif(current_setting('galleria.store', true), '')::uuid) WITH CHECK (store_id = nullif(current_setting('galleria.store', true), '')::uuid);--> statement-breakpoint
CREATE POLICY "store_scope" ON "return_lines" AS PERMISSIVE FOR ALL TO public USING (store_id = nullif(current_setting('galleria.store', true), '')::uuid) WITH CHECK (store_id = nullif(current_setting('galleria.store', true), '')::uuid);--> statement-breakpoint
CREATE POLICY "store_scope" ON "returns" AS PERMISSIVE FOR ALL TO public USING (store_id = nullif(current_setting('galleria.store', true), '')::uuid) WITH CHECK (store_id = nullif(current_setting('galleria.store', true), '')::uuid);--> statement-breakpoint
CREATE POLICY "store_scope" ON "counters" AS PERMISSIVE FOR ALL TO public USING (store_id = nullif(current_setting('galleria.store', true), '')::uuid) WITH CHECK (store_id = nullif(current_setting('galleria.store', true), '')::uuid);--> statement-breakpoint
CREATE POLICY "store_scope" ON "order_events" AS PERMISSIVE FOR ALL TO public USING (store_id = nullif(current_setting('galleria.store', true), '')::uuid) WITH CHECK (store_id = nullif(current_setting('galleria.store', true), '')::uuid);--> statement-breakpoint
CREATE POLICY "store_scope" ON "order_lines" AS PERMISSIVE FOR ALL TO public USING (store_id = nullif(current_setting('galleria.store', true), '')::uuid) WITH CHECK (store_id = nullif(current_setting('galleria.store', true), '')::uuid);--> statement-breakpoint
CREATE POLICY "store_scope" ON "order_statuses" AS PERMISSIVE FOR ALL TO public USING (store_id = nullif(current_setting('galleria.store', true), '')::uuid) WITH CHECK (store_id = nullif(current_setting('galleria.store', true), '')::uuid);--> statement-breakpoint
CREATE POLICY "store_scope" ON "orders" AS PERMISSIVE FOR ALL TO public USING (store_id = nullif(current_setting('galleria.store', true), '')::uuid and pool_id = nullif(current_setting('galleria.pool', true), '')::uuid) WITH CHECK (store_id = nullif(current_setting('galleria.store', true), '')::uuid and pool_id = nullif(current_setting('galleria.pool', true), '')::uuid);--> statement-breakpoint
CREATE POLICY "store_scope" ON "order_tallies" AS PERMISSIVE FOR ALL TO public USING (store_id = nullif(current_setting('galleria.store', true), '')::uuid) WITH CHECK (store_id = nullif(current_setting('galleria.store', true), '')::uuid);--> statement-breakpoint
CREATE POLICY "store_scope" ON "gift_cards" AS PERMISSIVE FOR ALL TO public USING (store_id = nullif(current_setting('galleria.store', true), '')::uuid) WITH CHECK (store_id = nullif(current_setting('galleria.store', true), '')::uuid);--> statement-breakpoint
CREATE POLICY "store_scope" ON "gift_ties" AS PERMISSIVE FOR ALL TO public USING (store_id = nullif(current_setting('galleria.store', true), '')::uuid) WITH CHECK (store_id = nullif(current_setting('galleria.store', true), '')::uuid);--> statement-breakpoint
CREATE POLICY "store_scope" ON "coupons" AS PERMISSIVE FOR ALL TO public USING (store_id = nullif(current_setting('galleria.store', true), '')::uuid) WITH CHECK (store_id = nullif(current_setting('galleria.store', true), '')::uuid);--> statement-breakpoint
CREATE POLICY "store_scope" ON "promotion_categories" AS PERMISSIVE FOR ALL TO public USING (store_id = nullif(current_setting('galleria.store', true), '')::uuid) WITH CHECK (store_id = nullif(current_setting('galleria.store', true), '')::uuid);--> statement-breakpoint
CREATE POLICY "store_scope" ON "promotion_customers" AS PERMISSIVE FOR ALL TO public USING (store_id = nullif(current_setting('galleria.store', true), '')::uuid and pool_id = nullif(current_setting('galleria.pool', true), '')::uuid) WITH CHECK (store_id = nullif(current_setting('galleria.store', true), '')::uuid and pool_id = nullif(current_setting('galleria.pool', true), '')::uuid);--> statement-breakpoint
CREATE POLICY "store_scope" ON "promotion_groups" AS PERMISSIVE FOR ALL TO public USING (store_id = nullif(current_setting('galleria.store', true), '')::uuid and pool_id = nullif(current_setting('galleria.pool', true), '')::uuid) WITH CHECK (store_id = nullif(current_setting('galleria.store', true), '')::uuid and pool_id = nullif(current_setting('galleria.pool', true), '')::uuid);--> statement-breakpoint
CREATE POLICY "store_scope" ON "promotion_manufacturers" AS PERMISSIVE FOR ALL TO public USING (store_id = nullif(current_setting('galleria.store', true), '')::uuid and catalog_id = nullif(current_setting('galleria.catalog', true), '')::uuid) WITH CHECK (store_id = nullif(current_setting('galleria.store', true), '')::uuid and catalog_id = nullif(current_setting('galleria.catalog', true), '')::uuid);--> statement-breakpoint
CREATE POLICY "store_scope" ON "promotion_products" AS PERMISSIVE FOR ALL TO public USING (store_id = nullif(current_setting('galleria.store', true), '')::uuid) WITH CHECK (store_id = nullif(current_setting('galleria.store', true), '')::uuid);--> statement-breakpoint
CREATE POLICY "store_scope" ON "promotion_segments" AS PERMISSIVE FOR ALL TO public USING (store_id = nullif(current_setting('galleria.store', true), '')::uuid) WITH CHECK (store_id = nullif(current_setting('galleria.store', true), '')::uuid);--> statement-breakpoint
CREATE POLICY "store_scope" ON "promotion_uses" AS PERMISSIVE FOR ALL TO public USING (store_id = nullif(current_setting('galleria.store', true), '')::uuid and pool_id = nullif(current_setting('galleria.pool', true), '')::uuid) WITH CHECK (store_id = nullif(current_setting('galleria.store', true), '')::uuid and pool_id = nullif(current_setting('galleria.pool', true), '')::uuid);--> statement-breakpoint
CREATE POLICY "store_scope" ON "promotions" AS PERMISSIVE FOR ALL TO public USING (store_id = nullif(current_setting('galleria.store', true), '')::uuid) WITH CHECK (store_id = nullif(current_setting('galleria.store', true), '')::uuid);--> statement-breakpoint
CREATE POLICY "store_scope" ON "delivery_areas" AS PERMISSIVE FOR ALL TO public USING (store_id = nullif(current_setting('galleria.store', true), '')::uuid) WITH CHECK (store_id = nullif(current_setting('galleria.store', true), '')::uuid);--> statement-breakpoint
CREATE POLICY "store_scope" ON "method_secrets" AS PERMISSIVE FOR ALL TO public USING (store_id = nullif(current_setting('galleria.store', true), '')::uuid) WITH CHECK (store_id = nullif(current_setting('galleria.store', true), '')::uuid);--> statement-breakpoint
CREATE POLICY "store_scope" ON "methods" AS PERMISSIVE FOR ALL TO public USING (store_id = nullif(current_setting('galleria.store', true), '')::uuid) WITH CHECK (store_id = nullif(current_setting('galleria.store', true), '')::uuid);--> statement-breakpoint
CREATE POLICY "store_scope" ON "missed_searches" AS PERMISSIVE FOR ALL TO public USING (store_id = nullif(current_setting('galleria.store', true), '')::uuid) WITH CHECK (store_id = nullif(current_setting('galleria.store', true), '')::uuid);--> statement-breakpoint
CREATE POLICY "store_scope" ON "search_changes" AS PERMISSIVE FOR ALL TO public USING (store_id = nullif(current_setting('galleria.store', true), '')::uuid) WITH CHECK (store_id = nullif(current_setting('galleria.store', true), '')::uuid);--> statement-breakpoint
CREATE POLICY "store_scope" ON "search_indexes" AS PERMISSIVE FOR ALL TO public USING (store_id = nullif(current_setting('galleria.store', true), '')::uuid) WITH CHECK (store_id = nullif(current_setting('galleria.store', true), '')::uuid);--> statement-breakpoint
CREATE POLICY "store_scope" ON "search_synonyms" AS PERMISSIVE FOR ALL TO public USING (store_id = nullif(current_setting('galleria.store', true), '')::uuid) WITH CHECK (store_id = nullif(current_setting('galleria.store', true), '')::uuid);--> statement-breakpoint
CREATE POLICY "catalog_scope" ON "search_words" AS PERMISSIVE FOR ALL TO public USING (catalog_id = nullif(current_setting('galleria.catalog', true), '')::uuid) WITH CHECK (catalog_id = nullif(current_setting('galleria.catalog', true), '')::uuid);--> statement-breakpoint
CREATE POLICY "store_scope" ON "customer_tag_values" AS PERMISSIVE FOR ALL TO public USING (store_id = nullif(current_setting('galleria.store', true), '')::uuid and pool_id = nullif(current_setting('galleria.pool', true), '')::uuid) WITH CHECK (store_id = nullif(current_setting('galleria.store', true), '')::uuid and pool_id = nullif(current_setting('galleria.pool', true), '')::uuid);--> statement-breakpoint
CREATE POLICY "store_scope" ON "customer_tags" AS PERMISSIVE FOR ALL TO public USING (store_id = nullif(current_setting('galleria.store', true), '')::uuid) WITH CHECK (store_id = nullif(current_setting('galleria.store', true), '')::uuid);--> statement-breakpoint
CREATE POLICY "store_scope" ON "segment_targets" AS PERMISSIVE FOR ALL TO public USING (store_id = nullif(current_setting('galleria.store', true), '')::uuid and catalog_id = nullif(current_setting('galleria.catalog', true), '')::uuid) WITH CHECK (store_id = nullif(current_setting('galleria.store', true), '')::uuid and catalog_id = nullif(current_setting('galleria.catalog', true), '')::uuid);--> statement-breakpoint
CREATE POLICY "store_scope" ON "segments" AS PERMISSIVE FOR ALL TO public USING (store_id = nullif(current_setting('galleria.store', true), '')::uuid) WITH CHECK (store_id = nullif(current_setting('galleria.store', true), '')::uuid);--> statement-breakpoint
CREATE POLICY "store_scope" ON "shopper_profiles" AS PERMISSIVE FOR ALL TO public USING (store_id = nullif(current_setting('galleria.store', true), '')::uuid and pool_id = nullif(current_setting('galleria.pool', true), '')::uuid) WITH CHECK (store_id = nullif(current_setting('galleria.store', true), '')::uuid and pool_id = nullif(current_setting('galleria.pool', true), '')::uuid);--> statement-breakpoint
CREATE POLICY "store_scope" ON "shopper_views" AS PERMISSIVE FOR ALL TO public USING (store_id = nullif(current_setting('galleria.store', true), '')::uuid and catalog_id = nullif(current_setting('galleria.catalog', true), '')::uuid) WITH CHECK (store_id = nullif(current_setting('galleria.store', true), '')::uuid and catalog_id = nullif(current_setting('galleria.catalog', true), '')::uuid);--> statement-breakpoint
CREATE POLICY "pool_scope" ON "tax_areas" AS PERMISSIVE FOR ALL TO public USING (pool_id = nullif(current_setting('galleria.pool', true), '')::uuid) WITH CHECK (pool_id = nullif(current_setting('galleria.pool', true), '')::uuid);--> statement-breakpoint
CREATE POLICY "pool_scope" ON "tax_classes" AS PERMISSIVE FOR ALL TO public USING (pool_id = nullif(current_setting('galleria.pool', true), '')::uuid) WITH CHECK (pool_id = nullif(current_setting('galleria.pool', true), '')::uuid);--> statement-breakpoint
CREATE POLICY "pool_scope" ON "tax_rates" AS PERMISSIVE FOR ALL TO public USING (pool_id = nullif(current_setting('galleria.pool', true), '')::uuid) WITH CHECK (pool_id = nullif(current_setting('galleria.pool', true), '')::uuid);--> statement-breakpoint
CREATE POLICY "store_scope" ON "allowed_origins" AS PERMISSIVE FOR ALL TO public USING (store_id = nullif(current_setting('galleria.store', true), '')::uuid) WITH CHECK (store_id = nullif(current_setting('galleria.store', true), '')::uuid);--> statement-breakpoint
CREATE POLICY "mall_scope" ON "hostnames" AS PERMISSIVE FOR ALL TO public USING (false);--> statement-breakpoint
CREATE POLICY "store_scope" ON "store_settings" AS PERMISSIVE FOR ALL TO public USING (store_id = nullif(current_setting('galleria.store', true), '')::uuid) WITH CHECK (store_id = nullif(current_setting('galleria.store', true), '')::uuid);--> statement-breakpoint
CREATE POLICY "mall_scope" ON "stores" AS PERMISSIVE FOR ALL TO public USING (false);--> statement-breakpoint
CREATE POLICY "mall_scope" ON "mall_webhook_deliveries" AS PERMISSIVE FOR ALL TO public USING (false);--> statement-breakpoint
CREATE POLICY "mall_scope" ON "mall_webhook_endpoints" AS PERMISSIVE FOR ALL TO public USING (false);--> statement-breakpoint
CREATE POLICY "store_scope" ON "webhook_deliveries" AS PERMISSIVE FOR ALL TO public USING (store_id = nullif(current_setting('galleria.store', true), '')::uuid) WITH CHECK (store_id = nullif(current_setting('galleria.store', true), '')::uuid);--> statement-breakpoint
CREATE POLICY "store_scope" ON "webhook_endpoints" AS PERMISSIVE FOR ALL TO public USING (store_id = nullif(current_setting('galleria.store', true), '')::uuid) WITH CHECK (store_id = nullif(current_setting('galleria.store', true), '')::uuid);--> statement-breakpoint
CREATE POLICY "store_scope" ON "webhook_events" AS PERMISSIVE FOR ALL TO public USING (store_id = nullif(current_setting('galleria.store', true), '')::uuid) WITH CHECK (store_id = nullif(current_setting('galleria.store', true), '')::uuid);--> statement-breakpoint
CREATE POLICY "store_scope" ON "audit_records" AS PERMISSIVE FOR ALL TO public USING (store_id = nullif(current_setting('galleria.store', true), '')::uuid) WITH CHECK (store_id = nullif(current_setting('galleria.store', true), '')::uuid);--> statement-breakpoint
CREATE POLICY "mall_scope" ON "mall_audit_records" AS PERMISSIVE FOR ALL TO public USING (false);--> statement-breakpoint
CREATE POLICY "mall_scope" ON "mall_settings" AS PERMISSIVE FOR ALL TO public USING (false);--> statement-breakpoint
CREATE POLICY "mall_scope" ON "galleria_fleet"."keys" AS PERMISSIVE FOR ALL TO public USING (false);--> statement-breakpoint
CREATE POLICY "mall_scope" ON "galleria_fleet"."processes" AS PERMISSIVE FOR ALL TO public USING (false);--> statement-breakpoint
CREATE POLICY "mall_scope" ON "galleria_fleet"."rate_limits" AS PERMISSIVE FOR ALL TO public USING (false);--> statement-breakpoint
CREATE POLICY "mall_scope" ON "mall_rewordings" AS PERMISSIVE FOR ALL TO public USING (false);--> statement-breakpoint
CREATE POLICY "store_scope" ON "rewordings" AS PERMISSIVE FOR ALL TO public USING (store_id = nullif(current_setting('galleria.store', true), '')::uuid) WITH CHECK (store_id = nullif(current_setting('galleria.store', true), '')::uuid);--> statement-breakpoint
CREATE POLICY "store_scope" ON "idempotent_requests" AS PERMISSIVE FOR ALL TO public USING (store_id = nullif(current_setting('galleria.store', true), '')::uuid) WITH CHECK (store_id = nullif(current_setting('galleria.store', true), '')::uuid);--> statement-breakpoint
CREATE POLICY "mall_scope" ON "mall_idempotent_requests" AS PERMISSIVE FOR ALL TO public USING (false);--> statement-breakpoint
CREATE POLICY "store_scope" ON "jobs" AS PERMISSIVE FOR ALL TO public USING (store_id = nullif(current_setting('galleria.store', true), '')::uuid) WITH CHECK (store_id = nullif(current_setting('galleria.store', true), '')::uuid);--> statement-breakpoint
CREATE POLICY "mall_scope" ON "mall_jobs" AS PERMISSIVE FOR ALL TO public USING (false);--> statement-breakpoint
CREATE POLICY "store_scope" ON "mail_servers" AS PERMISSIVE FOR ALL TO public USING (store_id = nullif(current_setting('galleria.store', true), '')::uuid) WITH CHECK (store_id = nullif(current_setting('galleria.store', true), '')::uuid);--> statement-breakpoint
CREATE POLICY "store_scope" ON "mails" AS PERMISSIVE FOR ALL TO public USING (store_id = nullif(current_setting('galleria.store', true), '')::uuid) WITH CHECK (store_id = nullif(current_setting('galleria.store', true), '')::uuid);--> statement-breakpoint
CREATE POLICY "mall_scope" ON "mall_mail_servers" AS PERMISSIVE FOR ALL TO public USING (false);--> statement-breakpoint
CREATE POLICY "mall_scope" ON "mall_mails" AS PERMISSIVE FOR ALL TO public USING (false);--> statement-breakpoint
CREATE POLICY "store_scope" ON "job_runs" AS PERMISSIVE FOR ALL TO public USING (store_id = nullif(current_setting('galleria.store', true), '')::uuid) WITH CHECK (store_id = nullif(current_setting('galleria.store', true), '')::uuid);--> statement-breakpoint
CREATE POLICY "mall_scope" ON "mall_job_runs" AS PERMISSIVE FOR ALL TO public USING (false);--> statement-breakpoint
CREATE POLICY "mall_scope" ON "mall_schedules" AS PERMISSIVE FOR ALL TO public USING (false);--> statement-breakpoint
CREATE POLICY "mall_scope" ON "schedule_clock" AS PERMISSIVE FOR ALL TO public USING (false);--> statement-breakpoint
CREATE POLICY "store_scope" ON "schedules" AS PERMISSIVE FOR ALL TO public USING (store_id = nullif(current_setting('galleria.store', true), '')::uuid) WITH CHECK (store_id = nullif(current_setting('galleria.store', true), '')::uuid);