import { sql } from 'drizzle-orm';
import { z } from 'zod';
import { Refusal } from '@/lib/engine/transfer/findings';
import type { Progress } from '@/lib/engine/transfer/progress';
import type { Db } from '@/lib/platform/db/handles';
import { readerOf } from '@/lib/platform/i18n/messages';
import { isProblem } from '@/lib/platform/operations/problem';
import { validate } from '@/lib/platform/operations/validate';
import { cellSchema } from './checks/column-checks';
import { rowChecks, type Values } from './checks/row-checks';
import { incoming, type Landing, type Staged } from './landing';
import { archiveLimits, KEYS, xmlFile } from './layout';
import { picturesIn } from './media';
import type { Archive } from './open-archive';
import { readXml, type XmlRow } from './read-xml';
import { type Field, keyFieldsOf, type Section, sections, sectionsNamedBy } from './sections';

const BATCH = { rows: 1000, characters: 4_000_000 };

/** Every section gets its table, so that a rule can name one which the archive lacks. */
async function createTables(db: Db): Promise<void> {
  const tables = sections.map(({ name, fields }) => {
    const columns = fields.map((field) => `"${field.name}" ${field.type}`);
    return `create temporary table incoming_${name} (${columns.join(', ')}, line int, fate text, was jsonb) on commit drop;`;
  });
  await db.execute(
    sql.raw(`do $$ begin ${tables.join('\n')}
      create temporary table incoming_ids (original_id uuid primary key, local_id uuid, is_new boolean) on commit drop;
      create temporary table incoming_touches (id uuid, section text) on commit drop;
    end $$`),
  );
}

/** Checks one table's rows, and sends them on in batches. */
class TableStage {
  readonly staged: Staged = { rows: 0, columns: [] };
  private readonly isChosen: boolean;
  private form?: { fields: Field[]; cells: number; schema: z.ZodType<Values> };
  private batch: string[] = [];
  private characters = 0;

  constructor(
    private readonly landing: Landing,
    private readonly section: Section,
    private readonly file: string,
    private readonly pictures: Set<string>,
  ) {
    this.isChosen = landing.kinds.includes(section.kind);
  }

  async add({ line, cells }: Required<XmlRow>): Promise<void> {
    const { section, isChosen, landing } = this;
    this.form ??= this.formOf(cells, line);
    if (cells.size !== this.form.cells) throw new Refusal('archiveXml', { file: this.file }, line);
    const read = validate(this.form.schema, Object.fromEntries(cells), section.name);
    const check = isChosen ? rowChecks[section.name] : undefined;
    const row = check ? check(read, landing.run, line) : read;
    if (!row) return;
    // What a check has decided is written, though the archive lacks the column.
    if (this.staged.rows === 0) this.staged.columns = [...new Set([...this.staged.columns, ...Object.keys(row)])];
    for (const field of this.form.fields)
      for (const key of picturesIn(field, cells.get(field.name))) this.pictures.add(key);

    const json = JSON.stringify({ ...row, line, fate: isChosen ? 'created' : null });
    this.batch.push(json);
    this.characters += json.length;
    this.staged.rows += 1;
    if (this.batch.length >= BATCH.rows || this.characters >= BATCH.characters) await this.flush();
  }

  async flush(): Promise<void> {
    if (this.batch.length === 0) return;
    const [table, json] = [incoming(this.section), `[${this.batch.join()}]`];
    [this.batch, this.characters] = [[], 0];
    await this.landing.db.execute(
      sql`insert into ${table} select * from jsonb_populate_recordset(null::${table}, ${json}::jsonb)`,
    );
  }

  /** The first row says which columns the table has. */
  private formOf(cells: Map<string, unknown>, line: number): NonNullable<TableStage['form']> {
    const { section, isChosen } = this;
    for (const name of cells.keys()) {
      if (!section.fields.some((field) => field.name === name))
        this.landing.run.findings.warn(line, 'archiveUnknown', { name: `${section.name}.${name}` });
    }
    const isNeeded = ({ name, column }: Field): boolean =>
      section.identity.includes(name) || (isChosen && column.notNull && !column.hasDefault);
    const fields = (isChosen ? section.fields : keyFieldsOf(section)).filter(
      (field) => cells.has(field.name) || isNeeded(field),
    );
    this.staged.columns = fields.map(({ name }) => name);
    const schema = z.object(Object.fromEntries(fields.map((field) => [field.name, cellSchema(section, field)])));
    return { fields, cells: cells.size, schema };
  }
}

/** Brings the chosen kinds, and the keys of what they name, into temporary tables. Answers the pictures that they show. */
export async function stageRows(landing: Landing, archive: Archive, progress: Progress): Promise<Set<string>> {
  const { db, run, kinds, staged } = landing;
  const wanted = [...sections.filter(({ kind }) => kinds.includes(kind)), ...sectionsNamedBy(kinds)];
  const homeOf = ({ kind }: Section): string => xmlFile(archive.manifest.kinds.includes(kind) ? kind : KEYS);
  const files = [...new Set(wanted.map(homeOf))].map((file) => {
    const entry = archive.entry(file);
    if (!entry) throw new Refusal('archiveLacksFile', { file });
    return { file, entry };
  });
  const allBytes = files.reduce((sum, { entry }) => sum + entry.bytes, 1);
  const pictures = new Set<string>();
  let [bytes, rows, faults] = [0, 0, 0];

  async function* counted(content: AsyncIterable<Buffer>): AsyncIterable<Buffer> {
    for await (const chunk of content) {
      yield chunk;
      bytes += chunk.length;
      await progress(bytes / allBytes);
    }
  }

  function begin({ table, line }: XmlRow, file: string): TableStage | undefined {
    const section = sections.find(({ name }) => name === table);
    if (!section) run.findings.warn(line, 'archiveUnknown', { name: table });
    if (!section) faults += 1;
    if (!section || !wanted.includes(section) || homeOf(section) !== file) return undefined;
    if (staged.has(section)) throw new Refusal('archiveXml', { file }, line);
    const stage = new TableStage(landing, section, file, pictures);
    staged.set(section, stage.staged);
    return stage;
  }

  function noteFault(error: unknown, file: string, line: number): void {
    const [fault] = isProblem(error) ? error.describeFields(readerOf(run.context).t) : [];
    if (!fault) throw error;
    run.findings.refuse(line, 'archiveValue', { file, ...fault });
    faults += 1;
  }

  await createTables(db);
  for (const { file, entry } of files) {
    let stage: TableStage | undefined;
    for await (const batch of readXml(file, counted(entry.read()))) {
      for (const { table, line, cells } of batch) {
        rows += 1;
        if (rows > archiveLimits.rows) throw new Refusal('archiveTooManyRows', { maximum: archiveLimits.rows }, line);
        if (cells) await stage?.add({ table, line, cells }).catch((error: unknown) => noteFault(error, file, line));
        else {
          await stage?.flush();
          stage = begin({ table, line }, file);
        }
        if (faults >= archiveLimits.faults) throw new Refusal('archiveTooManyFaults', { file }, line);
      }
    }
    await stage?.flush();
  }
  for (const [section, { rows }] of staged) if (rows > BATCH.rows) await db.execute(sql`analyze ${incoming(section)}`);
  return pictures;
}
