INSERT INTO mall_settings DEFAULT VALUES;--> statement-breakpoint
INSERT INTO roles (code, grants) VALUES
  ('store-administrator', '{*}'),
  ('catalogue', '{products:read,products:insert,products:edit,products:delete,categories:read,categories:insert,
    translations:read,translations:edit,
    prices:read,prices:insert,prices:edit,prices:delete,
    categories:edit,categories:delete,images:insert,stock:read,stock:edit,
    reviews:read,reviews:edit,reviews:delete,imports:read,imports:insert}'),
  ('orders', '{dashboard:read,orders:read,orders:edit,documents:read,stock:read,
    reports:read,promotions:read,gifts:read,registries:read,
    customers:read,groups:read,products:read,privilege:refund,
    privilege:seeOrderNumber,privilege:seeTracking,privilege:editTracking,privilege:seeOrderFields,
    privilege:editOrderFields}'),
  ('marketing', '{dashboard:read,reports:read,customers:read,groups:read,products:read,categories:read,prices:read,
    promotions:read,promotions:insert,promotions:edit,promotions:delete,gifts:read,gifts:insert,gifts:edit,gifts:delete,
    segments:read,segments:insert,segments:edit,segments:delete,registries:read,registries:edit,
    mailings:read,mailings:insert,mailings:edit,mailings:delete,
    content:read,content:insert,content:edit,content:delete,images:insert,translations:read,translations:edit}'),
  ('call-centre', '{orders:read,customers:read,customers:edit,groups:read,products:read,privilege:shopAsCustomer,
    promotions:read,gifts:read,registries:read,
    privilege:seeOrderNumber,privilege:seeTracking,privilege:seeOrderFields}');--> statement-breakpoint
ALTER TABLE galleria_fleet.rate_limits SET UNLOGGED;--> statement-breakpoint
-- A deleted customer's orders stay, and keep their pool.
ALTER TABLE orders DROP CONSTRAINT orders_customer, ADD CONSTRAINT orders_customer
  FOREIGN KEY (pool_id, customer_id) REFERENCES customers (pool_id, id) ON DELETE SET NULL (customer_id);--> statement-breakpoint
-- So do their uses of promotions, or deleting an account would renew a limit per customer.
ALTER TABLE promotion_uses DROP CONSTRAINT promotion_uses_customer, ADD CONSTRAINT promotion_uses_customer
  FOREIGN KEY (pool_id, customer_id) REFERENCES customers (pool_id, id) ON DELETE SET NULL (customer_id);--> statement-breakpoint

-- Lets a request queue a job in its own transaction without any sight of the queue, which holds every store's jobs.
CREATE FUNCTION enqueue_job(operation text, payload json, tries int, lane text) RETURNS void
LANGUAGE sql SECURITY DEFINER SET search_path = pg_catalog, pg_temp AS $$
  SELECT FROM graphile_worker.add_job(operation, payload, queue_name := lane, max_attempts := tries, job_key := payload ->> 'jobId')
$$;--> statement-breakpoint
-- A write shares the locks that a change of sharing takes alone, and then checks that its scope is still the store's.
CREATE FUNCTION hold_scope(store uuid, pool uuid, catalog uuid) RETURNS text
LANGUAGE plpgsql SECURITY DEFINER SET search_path = pg_catalog, pg_temp AS $$
BEGIN
  IF NOT (pg_try_advisory_xact_lock_shared(uuid_hash_extended(pool, 0))
      AND pg_try_advisory_xact_lock_shared(uuid_hash_extended(catalog, 0))) THEN
    RETURN 'busy';
  END IF;
  IF EXISTS (SELECT FROM public.stores WHERE id = store AND (pool_id, catalog_id) <> (pool, catalog)) THEN
    RETURN 'stale';
  END IF;
  RETURN 'held';
END $$;--> statement-breakpoint
-- All that a store may know of its siblings' listings: who else sells a product of the catalogue that they share.
CREATE FUNCTION sibling_listings(products uuid[]) RETURNS TABLE (product_id uuid, slug text, name text, published boolean)
LANGUAGE sql STABLE SECURITY DEFINER SET search_path = pg_catalog, pg_temp AS $$
  SELECT l.product_id, s.slug, s.name, l.published
  FROM public.listings l JOIN public.stores s ON s.id = l.store_id
  WHERE l.catalog_id = current_setting('galleria.catalog')::uuid AND l.product_id = ANY (products)
    AND l.store_id <> current_setting('galleria.store')::uuid
$$;--> statement-breakpoint
-- Before a manufacturer is merged away: what any store of the catalogue says of it holds for the one that stays.
CREATE FUNCTION follow_manufacturer(gone uuid, kept uuid) RETURNS void
LANGUAGE sql SECURITY DEFINER SET search_path = pg_catalog, pg_temp AS $$
  INSERT INTO public.promotion_manufacturers AS rule (store_id, promotion_id, excluded, catalog_id, manufacturer_id)
  SELECT store_id, promotion_id, excluded, catalog_id, kept FROM public.promotion_manufacturers
  WHERE catalog_id = current_setting('galleria.catalog')::uuid AND manufacturer_id = gone
  ON CONFLICT ON CONSTRAINT promotion_manufacturers_once DO UPDATE SET excluded = rule.excluded OR excluded.excluded;
  INSERT INTO public.shopper_views (store_id, profile_id, catalog_id, manufacturer_id, viewed_at)
  SELECT store_id, profile_id, catalog_id, kept, viewed_at FROM public.shopper_views
  WHERE catalog_id = current_setting('galleria.catalog')::uuid AND manufacturer_id = gone
  ON CONFLICT DO NOTHING;
  UPDATE public.old_ids SET manufacturer_id = kept
  WHERE catalog_id = current_setting('galleria.catalog')::uuid AND manufacturer_id = gone;
  UPDATE public.segment_targets SET manufacturer_id = kept
  WHERE catalog_id = current_setting('galleria.catalog')::uuid AND manufacturer_id = gone;
$$;--> statement-breakpoint
-- One job a transaction for each store that has new webhook events.
CREATE FUNCTION queue_webhook_events() RETURNS trigger
LANGUAGE plpgsql SECURITY DEFINER SET search_path = pg_catalog, public, pg_temp AS $$
DECLARE
  store uuid;
  queued text = coalesce(current_setting('galleria.webhooks_queued', true), '');
BEGIN
  FOR store IN SELECT DISTINCT store_id FROM added WHERE strpos(queued, store_id::text) = 0 LOOP
    queued := set_config('galleria.webhooks_queued', queued || store, true);
    PERFORM enqueue_job('prepareWebhooks', json_build_object('storeId', store, 'input', '{}'::json), 25, 'webhook-events');
  END LOOP;
  RETURN NULL;
END $$;--> statement-breakpoint
CREATE TRIGGER queue_added AFTER INSERT ON webhook_events REFERENCING NEW TABLE AS added
  FOR EACH STATEMENT EXECUTE FUNCTION queue_webhook_events();--> statement-breakpoint
-- Notes what a statement changed, for this store and for those of its open siblings that listen to the topic. Its
-- arguments are the topic, the columns that count, and a query from the rows `changed` and the stores `listening` to
-- stores, types, subjects and facts. What one transaction does to a product or a customer is one event.
CREATE FUNCTION note_webhook_events() RETURNS trigger
LANGUAGE plpgsql SECURITY DEFINER SET search_path = pg_catalog, public, pg_temp AS $$
DECLARE
  topic text = TG_ARGV[0];
  listening uuid[] = ARRAY(
    SELECT DISTINCT store_id FROM webhook_endpoints, unnest(events) AS type
    WHERE is_on AND starts_with(type, topic) AND store_id = ANY (current_setting('galleria.store')::uuid || ARRAY(
      SELECT id FROM stores WHERE status IN ('active', 'maintenance') AND (
        topic = 'customer' AND pool_id = current_setting('galleria.pool')::uuid
        OR topic <> 'customer' AND catalog_id = current_setting('galleria.catalog')::uuid))));
BEGIN
  IF listening = '{}' THEN RETURN NULL; END IF;
  EXECUTE format($sql$
    WITH changed AS (%s), listening (store_id) AS (SELECT unnest($1))
    INSERT INTO webhook_events (store_id, type, subject_id, facts, transaction_id)
    SELECT DISTINCT store_id, type, subject_id, coalesce(facts::jsonb, '{}'), $2
    FROM (%s) told (store_id, type, subject_id, facts) WHERE store_id = ANY ($1) ORDER BY type
    ON CONFLICT ON CONSTRAINT webhook_events_once DO UPDATE SET type = excluded.type, facts = excluded.facts
      WHERE excluded.type NOT LIKE '%%.updated'
  $sql$, format(CASE TG_OP
      WHEN 'INSERT' THEN 'SELECT %s FROM added'
      WHEN 'DELETE' THEN 'SELECT %s FROM removed'
      ELSE 'SELECT %1$s FROM added EXCEPT SELECT %1$s FROM removed'
    END, TG_ARGV[1]), TG_ARGV[2])
  USING listening, CASE WHEN topic <> 'stock' THEN pg_current_xact_id()::text END;
  RETURN NULL;
END $$;--> statement-breakpoint
DO $$
DECLARE
  always text[] = '{INSERT, UPDATE, DELETE}';
  updated text = $q$SELECT l.store_id, 'product.updated', l.product_id, NULL FROM changed $q$;
  shared text = updated || 'JOIN listings l USING (catalog_id, product_id)';
  own text = updated || 'JOIN listings l USING (store_id, product_id)';
  customer text = $q$SELECT store_id, 'customer.%s', id, NULL FROM changed, listening$q$;
  watched record;
BEGIN
  FOR watched IN SELECT topic, name, columns, told, unnest(events) AS event FROM (VALUES
    ('product', 'listings', '{INSERT}', 'store_id, product_id',
      $q$SELECT store_id, 'product.created', product_id, NULL FROM changed$q$),
    ('product', 'listings', '{DELETE}', 'store_id, catalog_id, product_id AS id',
      $q$SELECT store_id, 'product.deleted', id, jsonb_build_object('slug', slug)
         FROM changed LEFT JOIN products USING (catalog_id, id)$q$),
    ('product', 'listings', '{UPDATE}', 'store_id, product_id, published', own),
    ('product', 'listing_prices', always, 'store_id, product_id, variant_id, price, list_price', own),
    ('product', 'listing_categories', always, 'store_id, product_id, category_id', own),
    ('product', 'products', '{UPDATE}', 'catalog_id, id AS product_id, slug, name, description, model, manufacturer_id,
      tax_class, shipping, option_names, external_url, button_text, custom_fields', shared),
    ('product', 'variants', always, 'catalog_id, product_id, id, position, sku, barcode, option_values,
      stock IS NULL AS is_untracked, is_bundle, reorder_level, weight_grams, image', shared),
    ('product', 'product_images', always, 'catalog_id, product_id, position, key, source_url, alt', shared),
    ('product', 'manufacturers', '{UPDATE}', 'catalog_id, id, name', updated ||
      'm JOIN products p ON (p.catalog_id, p.manufacturer_id) = (m.catalog_id, m.id)
       JOIN listings l ON (l.catalog_id, l.product_id) = (p.catalog_id, p.id)'),
    ('product', 'categories', '{UPDATE}', 'store_id, id AS category_id, slug',
      updated || 'JOIN listing_categories l USING (store_id, category_id)'),
    ('stock', 'variants', '{UPDATE}', 'catalog_id, product_id, id, stock, reorder_level',
      $q$SELECT l.store_id, type, v.id, jsonb_build_object('from', was.stock, 'to', v.stock)
         FROM changed v JOIN removed was ON was.id = v.id AND was.stock IS DISTINCT FROM v.stock AND v.stock IS NOT NULL
         JOIN listings l ON (l.catalog_id, l.product_id) = (v.catalog_id, v.product_id)
         JOIN store_settings s ON s.store_id = l.store_id, coalesce(v.reorder_level, s.reorder_level) AS level,
         unnest('{stock.changed, stock.low}'::text[]) AS type
         WHERE type = 'stock.changed' OR (was.stock > level AND v.stock <= level)$q$),
    ('customer', 'customers', '{INSERT}', 'id', format(customer, 'created')),
    ('customer', 'customers', '{DELETE}', 'id', format(customer, 'deleted')),
    ('customer', 'customers', '{UPDATE}', 'id, email, first_name, last_name, group_id, custom_fields,
      totp_secret IS NULL AS is_one_step', format(customer, 'updated')),
    ('customer', 'customer_addresses', always, 'customer_id AS id, address, custom_fields, preferred_at',
      format(customer, 'updated'))
  ) AS tables (topic, name, events, columns, told)
  LOOP
    -- A clone and a change of sharing write as the owner, and move rows rather than change them.
    EXECUTE format($sql$CREATE TRIGGER %I AFTER %s ON %I REFERENCING %s %s FOR EACH STATEMENT
        WHEN (current_setting('role') = 'galleria_app') EXECUTE FUNCTION note_webhook_events(%L, %L, %L)$sql$,
      concat_ws('_', 'webhook', watched.topic, lower(watched.event)), watched.event, watched.name,
      CASE WHEN watched.event <> 'INSERT' THEN 'OLD TABLE AS removed' END,
      CASE WHEN watched.event <> 'DELETE' THEN 'NEW TABLE AS added' END, watched.topic, watched.columns, watched.told);
  END LOOP;
END $$;--> statement-breakpoint
-- Takes an account out of the delivery log of every store that has no copy of it in another pool. What is about its
-- orders, or gifts from its registries, stays without the payload, which is kept only until it has been sent.
CREATE FUNCTION forget_webhook_customer() RETURNS trigger
LANGUAGE plpgsql SECURITY DEFINER SET search_path = pg_catalog, public, pg_temp AS $$
BEGIN
  IF NOT EXISTS (SELECT FROM webhook_endpoints) THEN RETURN OLD; END IF;
  -- This waits for a worker that is making deliveries of them, so the statements after it see those too.
  DELETE FROM webhook_events WHERE subject_id = OLD.id AND store_id = ANY (ARRAY(SELECT id FROM stores WHERE pool_id = OLD.pool_id)
    || nullif(current_setting('galleria.store', true), '')::uuid);
  DELETE FROM webhook_deliveries d WHERE subject_id = OLD.id AND NOT EXISTS (
    SELECT FROM stores s JOIN customers c ON (c.pool_id, c.id) = (s.pool_id, OLD.id)
    WHERE s.id = d.store_id AND s.pool_id <> OLD.pool_id);
  UPDATE webhook_deliveries SET is_erased = true, payload = CASE WHEN status = 'waiting' THEN payload END,
    tries = (SELECT coalesce(jsonb_agg(try || '{"answer": ""}'), '[]') FROM jsonb_array_elements(tries) AS try)
  WHERE (store_id, subject_id) IN (
    SELECT store_id, id FROM orders WHERE (pool_id, customer_id) = (OLD.pool_id, OLD.id)
    UNION SELECT line.store_id, line.order_id FROM registries r
      JOIN registry_items item ON (item.store_id, item.registry_id) = (r.store_id, r.id)
      JOIN registry_order_lines line ON (line.store_id, line.item_id) = (item.store_id, item.id)
    WHERE (r.pool_id, r.customer_id) = (OLD.pool_id, OLD.id));
  RETURN OLD;
END $$;--> statement-breakpoint
CREATE TRIGGER forget_in_webhooks BEFORE DELETE ON customers
  FOR EACH ROW EXECUTE FUNCTION forget_webhook_customer();--> statement-breakpoint
REVOKE ALL ON FUNCTION queue_webhook_events, note_webhook_events, forget_webhook_customer FROM PUBLIC;--> statement-breakpoint
-- The twin of `waitingFor` in lib/engine/orders/schema.ts.
CREATE FUNCTION tally_order() RETURNS trigger
LANGUAGE plpgsql SECURITY DEFINER SET search_path = pg_catalog, public, pg_temp AS $$
BEGIN
  INSERT INTO order_tallies (store_id, status, payment_status, needs_attention, needs_shipping, needs_refund, change)
  SELECT store_id, status, payment_status, attention IS NOT NULL,
    stage = 'open' AND shipping_address IS NOT NULL AND imported_as IS NULL, paid - refunded > total - credited, sum(change)
  FROM (SELECT (OLD).*, -1 AS change UNION ALL SELECT (NEW).*, 1) AS states WHERE id IS NOT NULL
  GROUP BY 1, 2, 3, 4, 5, 6 HAVING sum(change) <> 0;
  RETURN NULL;
END $$;--> statement-breakpoint
CREATE TRIGGER tally AFTER INSERT OR DELETE
  OR UPDATE OF status, stage, attention, shipping_address, imported_as, paid, refunded, total, credited ON orders
  FOR EACH ROW EXECUTE FUNCTION tally_order();--> statement-breakpoint
-- A pool that is swept away loses its tallies together with its customers.
CREATE FUNCTION tally_customers() RETURNS trigger
LANGUAGE plpgsql SECURITY DEFINER SET search_path = pg_catalog, public, pg_temp AS $$
BEGIN
  INSERT INTO customer_tallies (pool_id, change)
  SELECT pool_id, count(*) * CASE TG_OP WHEN 'INSERT' THEN 1 ELSE -1 END FROM changed GROUP BY pool_id
  HAVING TG_OP = 'INSERT' OR EXISTS (SELECT FROM customer_tallies kept WHERE kept.pool_id = changed.pool_id);
  RETURN NULL;
END $$;--> statement-breakpoint
CREATE TRIGGER tally_added AFTER INSERT ON customers REFERENCING NEW TABLE AS changed
  FOR EACH STATEMENT EXECUTE FUNCTION tally_customers();--> statement-breakpoint
CREATE TRIGGER tally_removed AFTER DELETE ON customers REFERENCING OLD TABLE AS changed
  FOR EACH STATEMENT EXECUTE FUNCTION tally_customers();--> statement-breakpoint
REVOKE ALL ON FUNCTION tally_order, tally_customers FROM PUBLIC;--> statement-breakpoint
-- A copy's id follows from the original's, so the references among copied rows need no table of pairs.
CREATE FUNCTION derived_id(original uuid, seed uuid) RETURNS uuid
LANGUAGE sql IMMUTABLE PARALLEL SAFE AS $$
  SELECT encode(set_byte(set_byte(substr(sha256(uuid_send(original) || uuid_send(seed)), 1, 16), 6, 64), 8, 128), 'hex')::uuid
$$;--> statement-breakpoint
-- However often a slug has changed, each former one leads straight to the present one.
CREATE FUNCTION remember_slugs(store uuid, of_kind text, were text[], are text[]) RETURNS void
LANGUAGE sql SET search_path = pg_catalog, pg_temp AS $$
  DELETE FROM public.former_slugs WHERE store_id = store AND kind = of_kind AND former = ANY (were || are);
  UPDATE public.former_slugs SET present = are[array_position(were, present)]
  WHERE store_id = store AND kind = of_kind AND present = ANY (were);
  INSERT INTO public.former_slugs (store_id, kind, former, present) SELECT store, of_kind, * FROM unnest(were, are);
$$;--> statement-breakpoint
-- It runs as its owner, since renaming a shared row leaves a redirect in each store that shows it.
CREATE FUNCTION remember_renamed_row() RETURNS trigger
LANGUAGE plpgsql SECURITY DEFINER SET search_path = pg_catalog, pg_temp AS $$
BEGIN
  IF TG_TABLE_NAME = 'products' THEN
    PERFORM public.remember_slugs(store_id, 'products', ARRAY[OLD.slug], ARRAY[NEW.slug])
    FROM public.listings WHERE catalog_id = NEW.catalog_id AND product_id = NEW.id;
  ELSIF TG_TABLE_NAME = 'manufacturers' THEN
    PERFORM public.remember_slugs(store_id, 'manufacturers', ARRAY[OLD.slug], ARRAY[NEW.slug]) FROM (
      SELECT DISTINCT l.store_id FROM public.products p JOIN public.listings l ON (l.catalog_id, l.product_id) = (p.catalog_id, p.id)
      WHERE p.catalog_id = NEW.catalog_id AND p.manufacturer_id = NEW.id) sellers;
  ELSE
    PERFORM public.remember_slugs(NEW.store_id, TG_TABLE_NAME::text, ARRAY[OLD.slug], ARRAY[NEW.slug]);
  END IF;
  RETURN NULL;
END $$;--> statement-breakpoint
CREATE TRIGGER remember_slug AFTER UPDATE OF slug ON products
  FOR EACH ROW WHEN (OLD.slug <> NEW.slug) EXECUTE FUNCTION remember_renamed_row();--> statement-breakpoint
CREATE TRIGGER remember_slug AFTER UPDATE OF slug ON manufacturers
  FOR EACH ROW WHEN (OLD.slug <> NEW.slug) EXECUTE FUNCTION remember_renamed_row();--> statement-breakpoint
CREATE TRIGGER remember_slug AFTER UPDATE OF slug ON categories
  FOR EACH ROW WHEN (OLD.slug <> NEW.slug) EXECUTE FUNCTION remember_renamed_row();--> statement-breakpoint
CREATE TRIGGER remember_slug AFTER UPDATE OF slug ON pages
  FOR EACH ROW WHEN (OLD.slug <> NEW.slug) EXECUTE FUNCTION remember_renamed_row();--> statement-breakpoint
REVOKE ALL ON FUNCTION remember_slugs, remember_renamed_row, enqueue_job, hold_scope, sibling_listings, follow_manufacturer
  FROM PUBLIC;--> statement-breakpoint
GRANT EXECUTE ON FUNCTION enqueue_job, hold_scope, sibling_listings, follow_manufacturer TO galleria_app;
