import path from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { Refusal } from '@/lib/engine/transfer/findings';
import { readDelete, readUpdate } from './changes';
import { readAlter, readCreate, readRemoval } from './definitions';
import { Dump, type DumpRequest } from './dump';
import { readInsert } from './inserts';
import { dumpLimits } from './limits';
import { Query } from './queries';
import { Scanner } from './scanner';
import { Session } from './session';
import { TextStore } from './text-store';
import { Unfollowable } from './tokens';

/** Statements that change no row. */
const HARMLESS =
  /^(start|begin|commit|savepoint|release|select|show|flush|grant|revoke|analyze|optimize|repair|check|do|prepare|deallocate|change|stop|reset)$/;
/** Statements that may change the rows of any table that they name. */
const OPAQUE = /^(rename|load|with|call|execute|rollback)$/;
const BANNER = /^(--|#|\/\*)\s*(MySQL dump|MariaDB dump|phpMyAdmin|Adminer|osCommerce)/im;
const STATEMENT =
  /^[ \t]*(create table\b[^;(]{1,200}\(|(insert( ignore)?|replace) +into\s+[\w.`"]+\s*(\(|values\b|set\b)|drop table if exists\b|\/\*!\d{5} set )/im;
const TURN_MILLISECONDS = 50;

/** By how it begins, so that a spreadsheet with SQL in a cell is none. */
export function isDump(start: string): boolean {
  const opening =
    /^\s*(--|#(?![,;\t])|\/\*|mysqldump:|warning:|(create|insert|replace|drop|set|use|lock|start|begin|truncate|delete)\s)/i;
  return opening.test(start) && (BANNER.test(start) || STATEMENT.test(start));
}

export interface DumpSource extends DumpRequest {
  start: string;
  chunks: AsyncIterable<string>;
  scratchFolder: string;
  longestRow?: number;
}

/** Reads a MySQL dump into a scratch file. No statement of it ever reaches a database. */
export async function withDump<T>(source: DumpSource, work: (dump: Dump) => Promise<T>): Promise<T> {
  const texts = new TextStore(path.join(source.scratchFolder, 'dump-rows'));
  const chunks = source.chunks[Symbol.asyncIterator]();
  try {
    const dump = new Dump(source, texts);
    await readStatements(new Scanner(chunks, source.longestRow ?? dumpLimits.characters), dump, source.start);
    return await work(dump);
  } finally {
    texts.close();
    await chunks.return?.();
  }
}

async function readStatements(scanner: Scanner, dump: Dump, start: string): Promise<void> {
  const session = new Session();
  for (let turn = performance.now(); await scanner.findStatement(); ) {
    try {
      await readStatement(scanner, new Query(dump, scanner.line), session);
    } catch (error) {
      throw error instanceof Unfollowable ? scanner.unreadable() : error;
    }
    if (performance.now() - turn < TURN_MILLISECONDS) continue;
    await setImmediate();
    turn = performance.now();
  }
  // mysqldump always restores the mode. Other tools, and people, leave off what they began.
  const isCut = session.saved.has('@old_sql_notes') && /^-- (MySQL|MariaDB) dump/m.test(start);
  if (isCut || session.holdsLocks) throw new Refusal('dumpTruncated', {}, scanner.line);
  if (session.saved.size > 0) dump.openEnd = scanner.line;
}

async function readStatement(scanner: Scanner, query: Query, session: Session): Promise<void> {
  const { kind, text: verb } = scanner.next();
  if (kind !== 'word') throw scanner.unreadable();
  if (verb === 'delimiter') return scanner.setDelimiter(scanner.restOfLine().trim());
  if (verb === 'mysqldump' || verb === 'warning') {
    // What the tool said while it wrote. An error means that it gave up.
    if (!/warning|deprecated/i.test(verb + scanner.restOfLine())) throw scanner.unreadable();
    return;
  }
  if (verb === 'insert' || verb === 'replace') await readInsert(scanner, query, verb);
  else if (verb === 'update') readUpdate(scanner, query);
  else if (verb === 'delete') readDelete(scanner, query);
  else if (verb === 'create') readCreate(scanner, query);
  else if (verb === 'alter') readAlter(scanner, query);
  else if (verb === 'drop' || verb === 'truncate') readRemoval(scanner, query, verb);
  else if (verb === 'set') session.readSet(scanner, query);
  else if (verb === 'use') query.dump.database = scanner.name();
  else if (verb === 'lock' || verb === 'unlock') session.holdsLocks = verb === 'lock';
  else if (OPAQUE.test(verb)) noteUnfollowed(scanner, query);
  else if (!HARMLESS.test(verb)) throw scanner.unreadable();
  await scanner.skipStatement({ mayHoldInserts: verb === 'create' });
}

/** At the tables that it names, or else at the dump. */
function noteUnfollowed(scanner: Scanner, { dump, line }: Query): void {
  const words = scanner.until().filter(({ kind }) => kind === 'word' || kind === 'name');
  const tables = new Set(words.flatMap(({ text }) => dump.tables.get(dump.nameOf([text.toLowerCase()])) ?? []));
  for (const table of tables) table.unfollowed.add(line);
  if (tables.size === 0) dump.unfollowed.add(line);
}
