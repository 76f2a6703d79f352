import { type SQL, sql } from 'drizzle-orm';
import type { Db } from '@/lib/platform/db/handles';
import type { FileRow } from './staff-files';

export type SoldFile = Pick<
  FileRow,
  'name' | 'contentKey' | 'mediaType' | 'bytes' | 'isInline' | 'days' | 'maxDownloads'
> & {
  fileId: string;
  /** What it comes with. */
  buyerId: string;
};

/**
 * `wanted` selects pairs of an id and a variant. Answers with each file that comes with one of an id's variants, once for
 * that id, in order of name.
 */
export function filesComingWith(db: Db, wanted: SQL): Promise<SoldFile[]> {
  return db.execute<SoldFile>(sql`
    select * from (
      select distinct wanted.id as "buyerId", file.id as "fileId", file.name, file.content_key as "contentKey",
        file.media_type as "mediaType", file.bytes::float8 as bytes, file.is_inline as "isInline", file.days,
        file.max_downloads as "maxDownloads"
      from (${wanted}) wanted (id, variant_id) join variants on variants.id = wanted.variant_id
        join product_files file on file.product_id = variants.product_id and coalesce(file.variant_id = variants.id, true)
    ) files order by lower(name), "fileId"`);
}
