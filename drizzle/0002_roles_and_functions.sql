INSERT INTO roles (code, grants) VALUES ('store-administrator', '{*}');--> statement-breakpoint
-- Lets a request queue a job in its own transaction without any sight of the queue, which holds every store's jobs.
CREATE FUNCTION enqueue_job(operation text, payload json) RETURNS void
LANGUAGE sql SECURITY DEFINER SET search_path = pg_catalog, pg_temp AS $$
  SELECT FROM graphile_worker.add_job(operation, payload, max_attempts := 3, job_key := payload ->> 'jobId')
$$;--> statement-breakpoint
REVOKE ALL ON FUNCTION enqueue_job FROM PUBLIC;--> statement-breakpoint
GRANT EXECUTE ON FUNCTION enqueue_job TO galleria_app;
