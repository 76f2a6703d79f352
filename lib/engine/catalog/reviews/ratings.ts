import { type SQL, sql } from 'drizzle-orm';
import { z } from 'zod';

// These name their scopes themselves, so that the mall's search can use them across stores.

export const rating = z.object({ average: z.number().describe('From 1 to 5, to two places'), count: z.int() });
export type Rating = z.output<typeof rating>;

const shownReviews = sql`reviews
  where (reviews.catalog_id, reviews.product_id, reviews.status) = (listings.catalog_id, listings.product_id, 'approved')
    and listings.store_id not in (select review_settings.store_id from review_settings where mode = 'off')`;

/** Over `listings`: null without an approved review, and in a store that has turned reviews off. */
export const averageRating: SQL<number | null> = sql`(select avg(reviews.rating)::float8 from ${shownReviews})`;

/** Over `listings`, and null when `averageRating` is. */
export const ratingJson: SQL<Rating | null> = sql`(
  select json_build_object('average', round(avg(reviews.rating), 2), 'count', count(*)) from ${shownReviews} having count(*) > 0)`;
