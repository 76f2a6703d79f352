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
-- A copy's id follows from the original's, so the references among copied rows need no table of pairs.
CREATE FUNCTION derived_id(original uuid, seed uuid) RETURNS uuid
LANGUAGE sql IMMUTABLE PARALLEL SAFE AS $$
  SELECT overlay(overlay(encode(substr(sha256(uuid_send(original) || uuid_send(seed)), 1, 16), 'hex')
    PLACING '4' FROM 13) PLACING '8' FROM 17)::uuid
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
