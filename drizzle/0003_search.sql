-- Every string in a JSON value, so catalogue text in all of its languages.
CREATE FUNCTION search_text(value jsonb) RETURNS text
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE AS $$
BEGIN
  RETURN regexp_replace(jsonb_path_query_array(value, 'strict $.** ? (@.type() == "string")')::text, '\\(u....|.)', ' ', 'g');
END $$;--> statement-breakpoint
CREATE FUNCTION search_untagged(html text) RETURNS text
LANGUAGE sql IMMUTABLE PARALLEL SAFE RETURN regexp_replace(html, '<[^>]*>|&#?\w+;', ' ', 'g');--> statement-breakpoint
-- Leaves words with spaces between. The twin of `wordsOf` in lib/engine/search/text/words.ts.
-- The indexes below depend on it: a change needs a REINDEX.
CREATE FUNCTION search_fold(body text) RETURNS text
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE AS $$
BEGIN
  IF octet_length(body) > 200000 THEN body := left(body, 200000); END IF;
  IF octet_length(body) = length(body) THEN
    body := regexp_replace(lower(body COLLATE "C"), '[^a-z0-9 ]+', ' ', 'g');
  ELSE
    body := normalize(regexp_replace(body, '[™℠´]', ' ', 'g'), NFKD);
    body := lower(regexp_replace(body, '[\u00ad\u0300-\u036f]', '', 'g'));
    body := translate(replace(replace(replace(body, 'ß', 'ss'), 'æ', 'ae'), 'œ', 'oe'), 'øłđıς', 'oldiσ');
    body := regexp_replace(normalize(body, NFC),
      '[\u0001-\u001f!-/:-@\u005b-\u0060{-\u00bf×÷\u02b9-\u02ff\u060c\u061b\u061f\u0964\u0965\u2000-\u2bff\u3000-\u3004\u3008-\u303f\u30fb\ufe00-\ufe0f\ufeff\ufffd\U0001f000-\U0001faff]+',
      ' ', 'g');
    body := regexp_replace(body,
      '[\u0e00-\u0eff\u1000-\u109f\u1780-\u17ff\u3005-\u30ff\u3400-\u9fff\uac00-\ud7af\U00020000-\U0002ffff]', ' \& ', 'g');
  END IF;
  RETURN body;
END $$;--> statement-breakpoint
CREATE FUNCTION search_split(body text) RETURNS text[]
LANGUAGE sql IMMUTABLE PARALLEL SAFE RETURN array_remove(string_to_array(search_fold(body), ' '), '');--> statement-breakpoint
-- Each key begins with its scope's id, so that an index scan reads no other catalogue's entries. Characters of a script
-- without spaces are also kept in pairs, which stand in for its words.
CREATE FUNCTION search_keys(scope uuid, body text) RETURNS tsvector
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE COST 10000 AS $$
DECLARE
  tag text = left(scope::text, 8);
  spaced text = public.search_fold(body);
  words text[];
BEGIN
  -- Plain letters, and no word that needs cutting.
  IF octet_length(spaced) <= 20000 AND octet_length(spaced) = length(spaced)
    AND (octet_length(spaced) <= 100 OR spaced !~ ' [^ ]{101}' AND strpos(left(spaced, 101), ' ') > 0) THEN
    RETURN array_to_tsvector(array_remove(string_to_array(tag || replace(spaced, ' ', ' ' || tag), ' '), tag));
  END IF;
  words := array_remove(string_to_array(spaced, ' '), '');
  IF length(spaced) <= 20000 AND (octet_length(spaced) = length(spaced) OR spaced !~ '[\u0e00-\U0002ffff]') THEN
    RETURN array_to_tsvector(ARRAY(SELECT tag || left(word, 100) FROM unnest(words) AS word));
  END IF;
  -- A key holds 2 kB, and a vector 1 MB.
  RETURN array_to_tsvector(ARRAY(
    SELECT key FROM (
      SELECT key, sum(octet_length(key)) OVER (ORDER BY min(at), key) AS bytes
      FROM unnest(words, words[2:]) WITH ORDINALITY AS pair (word, next, at), LATERAL (VALUES (tag || left(word, 100)),
        (CASE WHEN length(word || next) = 2 AND least(ascii(word), ascii(next)) >= 3584 THEN tag || word || next END)) AS keys (key)
      WHERE key IS NOT NULL GROUP BY key) sized
    WHERE bytes < 900000));
END $$;--> statement-breakpoint

-- Indexes on expressions follow every write, by whatever path. Each search reads their lists of pending entries whole.
CREATE INDEX products_name_keys ON products
  USING gin (search_keys(catalog_id, search_text(name) || coalesce(model, ''))) WITH (gin_pending_list_limit = 256);--> statement-breakpoint
CREATE INDEX products_description_keys ON products
  USING gin (search_keys(catalog_id, search_untagged(search_text(description)))) WITH (gin_pending_list_limit = 256);--> statement-breakpoint
CREATE INDEX variants_option_keys ON variants
  USING gin (search_keys(catalog_id, search_text(option_values))) WITH (gin_pending_list_limit = 64) WHERE option_values <> '[]';--> statement-breakpoint
CREATE INDEX manufacturers_keys ON manufacturers USING gin (search_keys(catalog_id, name)) WITH (fastupdate = off);--> statement-breakpoint
CREATE INDEX categories_keys ON categories USING gin (search_keys(store_id, search_text(name))) WITH (fastupdate = off);--> statement-breakpoint
CREATE INDEX product_files_keys ON product_files
  USING gin (search_keys(catalog_id, text)) WITH (fastupdate = off) WHERE is_searchable;--> statement-breakpoint
CREATE INDEX variants_sku_key ON variants ((catalog_id::text || lower(sku))) WHERE sku IS NOT NULL;--> statement-breakpoint
CREATE INDEX variants_barcode_key ON variants ((catalog_id::text || lower(barcode))) WHERE barcode IS NOT NULL;--> statement-breakpoint

-- The published products that any of `sought` finds. These are tsqueries with # before each word, and bit n of a column
-- says that the nth was found there. Files answer only to those at even places. OFFSET 0 keeps the planner, which
-- takes a new store for empty, from reading a whole catalogue and working out each row's keys again.
CREATE FUNCTION search_hits_in(store uuid, catalog uuid, sought text[])
RETURNS TABLE (id uuid, in_name int, in_description int, in_labels int, in_files int, name_size int)
LANGUAGE plpgsql STABLE SET enable_seqscan = off SET enable_nestloop = on SET plan_cache_mode = force_generic_plan AS $$
BEGIN
  RETURN QUERY
  WITH RECURSIVE queries AS MATERIALIZED (
    SELECT 1 << (at::int - 1) AS bit, at % 2 = 1 AS reads_files,
      replace(query, '#', left(catalog::text, 8))::tsquery AS of_catalog, replace(query, '#', left(store::text, 8))::tsquery AS of_store
    FROM unnest(sought) WITH ORDINALITY AS given (query, at) WHERE query <> ''
  ), named_categories AS (
    SELECT c.id, bit FROM queries, LATERAL (
      SELECT c.id FROM categories c WHERE search_keys(c.store_id, search_text(c.name)) @@ of_store OFFSET 0) c
    UNION
    SELECT c.id, bit FROM named_categories above JOIN categories c ON c.store_id = store AND c.parent_id = above.id
  ), places (product, name, description, labels, files, size) AS (
    SELECT p.id, bit, 0, 0, 0, size FROM queries, LATERAL (
      SELECT p.id, pg_column_size(p.name) AS size, p.catalog_id FROM products p
      WHERE search_keys(p.catalog_id, search_text(p.name) || coalesce(p.model, '')) @@ of_catalog OFFSET 0) p
    WHERE p.catalog_id = catalog
    UNION ALL
    SELECT p.id, 0, bit, 0, 0, 0 FROM queries, LATERAL (
      SELECT p.id, p.catalog_id FROM products p
      WHERE search_keys(p.catalog_id, search_untagged(search_text(p.description))) @@ of_catalog OFFSET 0) p
    WHERE p.catalog_id = catalog
    UNION ALL
    SELECT p.id, 0, 0, bit, 0, 0 FROM queries,
      LATERAL (SELECT m.id FROM manufacturers m WHERE search_keys(m.catalog_id, m.name) @@ of_catalog OFFSET 0) m,
      LATERAL (SELECT p.id FROM products p WHERE p.catalog_id = catalog AND p.manufacturer_id = m.id OFFSET 0) p
    UNION ALL
    SELECT v.product_id, 0, 0, bit, 0, 0 FROM queries, LATERAL (
      SELECT v.product_id, v.catalog_id FROM variants v
      WHERE v.option_values <> '[]' AND search_keys(v.catalog_id, search_text(v.option_values)) @@ of_catalog OFFSET 0) v
    WHERE v.catalog_id = catalog
    UNION ALL
    SELECT l.product_id, 0, 0, bit, 0, 0 FROM named_categories c,
      LATERAL (SELECT l.product_id FROM listing_categories l WHERE l.store_id = store AND l.category_id = c.id OFFSET 0) l
    UNION ALL
    SELECT f.product_id, 0, 0, 0, bit, 0 FROM queries, LATERAL (
      SELECT f.product_id, f.catalog_id FROM product_files f
      WHERE f.is_searchable AND search_keys(f.catalog_id, f.text) @@ of_catalog OFFSET 0) f
    WHERE reads_files AND f.catalog_id = catalog
  )
  SELECT found.* FROM (
    SELECT product, bit_or(name), bit_or(description), bit_or(labels), bit_or(files), max(size) FROM places GROUP BY product OFFSET 0) found
  WHERE (SELECT published FROM listings l WHERE l.store_id = store AND l.product_id = product);
END $$;--> statement-breakpoint
CREATE FUNCTION search_codes_in(store uuid, catalog uuid, code text) RETURNS SETOF uuid
LANGUAGE plpgsql STABLE SET enable_seqscan = off AS $$
BEGIN
  RETURN QUERY SELECT DISTINCT product_id FROM variants v
  WHERE (sku IS NOT NULL AND catalog_id::text || lower(sku) = catalog::text || lower(code)
      OR barcode IS NOT NULL AND catalog_id::text || lower(barcode) = catalog::text || lower(code))
    AND (SELECT published FROM listings l WHERE l.store_id = store AND l.product_id = v.product_id);
END $$;--> statement-breakpoint
-- A policy keeps a query from using these indexes. So a request searches as their owner, in the scope that the policies use.
CREATE FUNCTION search_hits(sought text[])
RETURNS TABLE (id uuid, in_name int, in_description int, in_labels int, in_files int, name_size int)
LANGUAGE sql STABLE SECURITY DEFINER SET search_path = pg_catalog, public, pg_temp AS $$
  SELECT * FROM public.search_hits_in(current_setting('galleria.store')::uuid, current_setting('galleria.catalog')::uuid, sought)
$$;--> statement-breakpoint
CREATE FUNCTION search_codes(code text) RETURNS SETOF uuid
LANGUAGE sql STABLE SECURITY DEFINER SET search_path = pg_catalog, public, pg_temp AS $$
  SELECT public.search_codes_in(current_setting('galleria.store')::uuid, current_setting('galleria.catalog')::uuid, code)
$$;--> statement-breakpoint

-- Adds to `search_words`. Its argument is the text of a row. There is no unique key, so no writer waits for another.
-- A scan of the table, which looks cheap while it is small, would read every word just added for each further one.
CREATE FUNCTION learn_words() RETURNS trigger LANGUAGE plpgsql SET enable_seqscan = off AS $$
BEGIN
  EXECUTE format($sql$
    INSERT INTO search_words (catalog_id, word)
    SELECT catalog_id, word FROM (
      SELECT DISTINCT catalog_id, unnest(search_split(%s)) COLLATE "C" AS word FROM %s OFFSET 0) met
    WHERE length(word) BETWEEN 3 AND 40 AND word !~ '[0-9]'
      AND NOT EXISTS (SELECT FROM search_words known WHERE known.catalog_id = met.catalog_id AND known.word = met.word COLLATE "default" OFFSET 0)
  $sql$, TG_ARGV[0], CASE TG_LEVEL WHEN 'ROW' THEN '(SELECT ($1).*) added' ELSE 'added' END) USING NEW;
  RETURN NULL;
END $$;--> statement-breakpoint
CREATE TRIGGER learn_added AFTER INSERT ON products REFERENCING NEW TABLE AS added
  FOR EACH STATEMENT EXECUTE FUNCTION learn_words('search_text(name) || search_untagged(search_text(description))');--> statement-breakpoint
CREATE TRIGGER learn_changed AFTER UPDATE OF name, description ON products
  FOR EACH ROW WHEN ((OLD.name, OLD.description) <> (NEW.name, NEW.description))
  EXECUTE FUNCTION learn_words('search_text(name) || search_untagged(search_text(description))');--> statement-breakpoint
CREATE TRIGGER learn_added AFTER INSERT ON variants REFERENCING NEW TABLE AS added
  FOR EACH STATEMENT EXECUTE FUNCTION learn_words($$search_text(nullif(option_values, '[]'))$$);--> statement-breakpoint
CREATE TRIGGER learn_changed AFTER UPDATE OF option_values ON variants
  FOR EACH ROW WHEN (OLD.option_values <> NEW.option_values) EXECUTE FUNCTION learn_words('search_text(option_values)');--> statement-breakpoint
CREATE TRIGGER learn_added AFTER INSERT ON manufacturers REFERENCING NEW TABLE AS added
  FOR EACH STATEMENT EXECUTE FUNCTION learn_words('name');--> statement-breakpoint
CREATE TRIGGER learn_changed AFTER UPDATE OF name ON manufacturers
  FOR EACH ROW WHEN (OLD.name <> NEW.name) EXECUTE FUNCTION learn_words('name');--> statement-breakpoint

-- For stores with an index in Meilisearch: notes what a statement changed, and queues one job a transaction for each.
-- Its arguments are the columns that count, and a query from the rows `changed` to stores and products.
CREATE FUNCTION note_search_changes() RETURNS trigger
LANGUAGE plpgsql SECURITY DEFINER SET search_path = pg_catalog, public, pg_temp AS $$
DECLARE
  store uuid;
  queued text = coalesce(current_setting('galleria.search_queued', true), '');
BEGIN
  IF NOT EXISTS (SELECT FROM search_indexes) THEN RETURN NULL; END IF;
  FOR store IN EXECUTE format($sql$
    WITH RECURSIVE changed AS (%s), noted AS (
      INSERT INTO search_changes (store_id, product_id)
      SELECT DISTINCT store_id, product_id FROM (%s) touched WHERE store_id IN (SELECT store_id FROM search_indexes)
      RETURNING store_id)
    SELECT DISTINCT store_id FROM noted
  $sql$, format(CASE TG_OP
      WHEN 'INSERT' THEN 'SELECT %s FROM added'
      WHEN 'DELETE' THEN 'SELECT %s FROM removed'
      ELSE '(SELECT %1$s FROM added EXCEPT SELECT %1$s FROM removed) UNION (SELECT %1$s FROM removed EXCEPT SELECT %1$s FROM added)'
    END, TG_ARGV[0]), TG_ARGV[1])
  LOOP
    CONTINUE WHEN strpos(queued, store::text) > 0;
    queued := set_config('galleria.search_queued', queued || store, true);
    PERFORM enqueue_job('syncSearchIndex', json_build_object('storeId', store, 'input', '{}'::json), 3, 'search-index');
  END LOOP;
  RETURN NULL;
END $$;--> statement-breakpoint
DO $$
DECLARE
  listed text = 'SELECT store_id, product_id FROM changed JOIN listings USING (catalog_id, product_id)';
  own text = 'SELECT store_id, product_id FROM changed';
  whole_store text = 'SELECT store_id, NULL::uuid AS product_id FROM changed';
  always text[] = '{INSERT, UPDATE, DELETE}';
  watched record;
BEGIN
  FOR watched IN SELECT name, columns, touched, unnest(events) AS event FROM (VALUES
    ('listings', always, 'store_id, catalog_id, product_id, published', own),
    ('listing_categories', always, 'store_id, category_id, product_id', own),
    ('products', '{UPDATE}', 'catalog_id, id AS product_id, name, description, model, manufacturer_id', listed),
    ('variants', always, 'catalog_id, product_id, id, option_values', listed),
    ('product_files', always, 'catalog_id, product_id, id, md5(text)', listed),
    ('manufacturers', '{UPDATE}', 'catalog_id, id, name',
      'SELECT store_id, product_id FROM changed m JOIN products p ON (p.catalog_id, p.manufacturer_id) = (m.catalog_id, m.id)
       JOIN listings l ON (l.catalog_id, l.product_id) = (p.catalog_id, p.id)'),
    ('categories', '{UPDATE}', 'store_id, id, parent_id, name',
      'WITH RECURSIVE below AS (SELECT store_id, id FROM changed
         UNION SELECT c.store_id, c.id FROM categories c JOIN below ON (c.store_id, c.parent_id) = (below.store_id, below.id))
       SELECT l.store_id, product_id FROM below JOIN listing_categories l ON (l.store_id, l.category_id) = (below.store_id, below.id)'),
    ('search_synonyms', always, 'store_id, id, words', whole_store),
    ('store_settings', '{UPDATE}', 'store_id, language, further_languages', whole_store)
  ) AS tables (name, events, columns, touched)
  LOOP
    EXECUTE format('CREATE TRIGGER %I AFTER %s ON %I REFERENCING %s %s FOR EACH STATEMENT EXECUTE FUNCTION note_search_changes(%L, %L)',
      'search_' || lower(watched.event), watched.event, watched.name,
      CASE WHEN watched.event <> 'INSERT' THEN 'OLD TABLE AS removed' END,
      CASE WHEN watched.event <> 'DELETE' THEN 'NEW TABLE AS added' END, watched.columns, watched.touched);
  END LOOP;
END $$;--> statement-breakpoint
REVOKE ALL ON FUNCTION search_hits_in, search_codes_in, search_hits, search_codes, note_search_changes FROM PUBLIC;--> statement-breakpoint
GRANT EXECUTE ON FUNCTION search_hits, search_codes TO galleria_app;
--> statement-breakpoint

-- Notes what the entries of lib/engine/catalog/lists must take in. Where they are kept, or a store may just have grown
-- large, it queues one job a transaction. That has no lane, since the first job of a lane makes the others wait.
CREATE FUNCTION note_list_change(catalog uuid, store uuid, products uuid[], of_sales boolean) RETURNS void
LANGUAGE plpgsql AS $$
DECLARE
  queued text = coalesce(current_setting('galleria.lists_queued', true), '');
  keeper uuid;
BEGIN
  INSERT INTO list_changes (catalog_id, only_store, product_ids, is_of_sales) VALUES (catalog, store, products, of_sales);
  IF of_sales OR strpos(queued, catalog::text) > 0 THEN RETURN; END IF;
  keeper := coalesce(CASE WHEN cardinality(products) >= 500 THEN store END,
    (SELECT store_id FROM kept_lists WHERE catalog_id = catalog AND coalesce(store_id = store, true) LIMIT 1));
  IF keeper IS NULL THEN RETURN; END IF;
  PERFORM set_config('galleria.lists_queued', queued || catalog, true);
  PERFORM enqueue_job('keepLists', json_build_object('storeId', keeper, 'input', '{}'::json), 3, NULL);
END $$;--> statement-breakpoint
-- The argument says which columns the rows `changed` have. A store's row that outlives its listing needs no note,
-- since the listing's own says it all.
CREATE FUNCTION note_list_changes() RETURNS trigger
LANGUAGE plpgsql SECURITY DEFINER SET search_path = pg_catalog, public, pg_temp SET enable_seqscan = off AS $$
BEGIN
  CASE TG_ARGV[0]
  WHEN 'both scopes' THEN
    PERFORM note_list_change(catalog_id, store_id, array_agg(product_id), false) FROM changed GROUP BY catalog_id, store_id;
  WHEN 'catalog' THEN
    PERFORM note_list_change(catalog_id, NULL, array_agg(product_id), false) FROM changed GROUP BY catalog_id;
  WHEN 'store' THEN
    PERFORM note_list_change(catalog_id, store, ids, TG_TABLE_NAME = 'product_sales')
    FROM (SELECT store_id AS store, array_agg(product_id) AS ids FROM changed GROUP BY 1) touched,
      LATERAL (SELECT catalog_id FROM listings WHERE store_id = store ORDER BY product_id LIMIT 1) listed;
  WHEN 'variant' THEN
    PERFORM note_list_change(catalog_id, store_id, array_agg(product_id), false) FROM changed, LATERAL (
      SELECT catalog_id, product_id FROM listing_prices p WHERE (p.store_id, p.variant_id) = (changed.store_id, changed.variant_id) OFFSET 0) priced
    GROUP BY catalog_id, store_id;
  END CASE;
  RETURN NULL;
END $$;--> statement-breakpoint
CREATE FUNCTION note_list_row() RETURNS trigger
LANGUAGE plpgsql SECURITY DEFINER SET search_path = pg_catalog, public, pg_temp AS $$
BEGIN
  CASE TG_TABLE_NAME
  WHEN 'products' THEN PERFORM note_list_change(NEW.catalog_id, NULL, ARRAY[NEW.id], false);
  WHEN 'variants', 'reviews', 'product_tags' THEN PERFORM note_list_change(NEW.catalog_id, NULL, ARRAY[OLD.product_id, NEW.product_id], false);
  WHEN 'manufacturers' THEN PERFORM note_list_change(NEW.catalog_id, NULL, NULL, false);
  WHEN 'categories', 'review_settings' THEN
    PERFORM note_list_change(catalog_id, store_id, NULL, false) FROM (
      SELECT catalog_id, store_id FROM listings WHERE store_id = coalesce(NEW.store_id, OLD.store_id) ORDER BY product_id LIMIT 1) listed;
  ELSE
    PERFORM note_list_change(catalog_id, store_id, ARRAY[product_id], TG_TABLE_NAME = 'product_sales')
    FROM listings WHERE store_id = NEW.store_id AND product_id = NEW.product_id;
  END CASE;
  RETURN NULL;
END $$;--> statement-breakpoint
DO $$
DECLARE
  added_or_removed text[] = '{INSERT NEW, DELETE OLD}';
  always text[] = '{INSERT NEW, DELETE OLD, UPDATE NEW, UPDATE OLD}';
  watched record;
BEGIN
  FOR watched IN SELECT name, shape, split_part(event, ' ', 1) AS event, split_part(event, ' ', 2) AS side FROM (VALUES
    ('listings', always, 'both scopes'), ('listing_prices', always, 'both scopes'),
    ('listing_categories', always, 'store'), ('product_relations', always, 'store'), ('specials', always, 'store'),
    ('product_sales', added_or_removed, 'store'), ('price_breaks', always, 'variant'),
    ('variants', added_or_removed, 'catalog'), ('product_tags', added_or_removed, 'catalog'), ('reviews', added_or_removed, 'catalog')
  ) AS tables (name, events, shape), unnest(events) AS event
  LOOP
    EXECUTE format('CREATE TRIGGER %I AFTER %s ON %I REFERENCING %s TABLE AS changed FOR EACH STATEMENT EXECUTE FUNCTION note_list_changes(%L)',
      lower(concat_ws('_', 'lists', watched.event, watched.side)), watched.event, watched.name, watched.side, watched.shape);
  END LOOP;
  -- A sale that leaves some stock changes none of these values, and so costs no call.
  FOR watched IN SELECT * FROM (VALUES
    ('products', '%1$s.slug, %1$s.name, %1$s.model, %1$s.manufacturer_id'),
    ('variants', '%1$s.product_id, %1$s.sku, %1$s.barcode, %1$s.is_bundle, %1$s.awaited_files IS NULL, coalesce(%1$s.stock > 0, true)'),
    ('reviews', '%1$s.product_id, %1$s.status, %1$s.rating'), ('product_tags', '%1$s.product_id, %1$s.tag_id'),
    ('manufacturers', '%1$s.name'), ('categories', '%1$s.parent_id'), ('product_sales', '%1$s.units'),
    ('review_settings', '%1$s.mode = ''off''')
  ) AS tables (name, counted)
  LOOP
    EXECUTE format('CREATE TRIGGER lists_update AFTER UPDATE ON %I FOR EACH ROW WHEN ((%s) IS DISTINCT FROM (%s)) EXECUTE FUNCTION note_list_row()',
      watched.name, format(watched.counted, 'OLD'), format(watched.counted, 'NEW'));
  END LOOP;
END $$;--> statement-breakpoint
CREATE TRIGGER lists_insert AFTER INSERT ON review_settings FOR EACH ROW WHEN (NEW.mode = 'off') EXECUTE FUNCTION note_list_row();--> statement-breakpoint
CREATE TRIGGER lists_delete AFTER DELETE ON review_settings FOR EACH ROW WHEN (OLD.mode = 'off') EXECUTE FUNCTION note_list_row();--> statement-breakpoint
REVOKE ALL ON FUNCTION note_list_change, note_list_changes, note_list_row FROM PUBLIC;
