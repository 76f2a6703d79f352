import { type SQL, sql } from 'drizzle-orm';
import type { ImportRun } from '@/lib/engine/transfer/import-run';
import type { Db } from '@/lib/platform/db/handles';
import type { StoreContext } from '@/lib/platform/operations/define';
import type { ArchiveKind } from './kinds';
import type { Manifest } from './layout';
import type { Arrival } from './rule';
import type { Section } from './sections';

export interface Staged {
  rows: number;
  /** Those that the archive has. An older one lacks some. */
  columns: string[];
}

/**
 * An archive on its way into a store. Its rows wait in temporary tables, `incoming_{section}`, each with its `line`,
 * its `fate` and, if it changes a row, what that `was`.
 */
export interface Landing extends Arrival {
  run: ImportRun;
  context: StoreContext;
  db: Db;
  source: Manifest['store'];
  kinds: ArchiveKind[];
  /** The sections that the archive has, empty ones too. */
  staged: Map<Section, Staged>;
}

export const incoming = ({ name }: Pick<Section, 'name'>): SQL => sql`${sql.identifier(`incoming_${name}`)}`;
export const given = (column: string): SQL => sql`given.${sql.identifier(column)}`;
export const here = (column: string): SQL => sql`here.${sql.identifier(column)}`;
export const listed = (parts: SQL[]): SQL => sql.join(parts, sql`, `);

/** The sections that are imported, as against those that are read only for their keys. */
export const chosenSections = ({ staged, kinds }: Landing, all: Section[]): Section[] =>
  all.filter((section) => kinds.includes(section.kind) && staged.has(section));

export const hasRows = ({ staged }: Landing, section: Section): boolean => Boolean(staged.get(section)?.rows);

export async function exists(db: Db, query: SQL): Promise<boolean> {
  return (await db.execute(sql`select where exists (${query})`)).length > 0;
}
