import { columnName } from '@/lib/engine/transfer/files/columns';
import type { Table } from '@/lib/engine/transfer/files/table';
import type { ImportRun } from '@/lib/engine/transfer/import-run';
import { assign, type Heading, headingOf, isCalled, type RankedNames } from './headings';

export type Columns<Field> = Map<Field, Heading[]>;

interface Guessing<Field> {
  ranked: RankedNames<Field>;
  /** Whether a column that has the name, and holds data, may be that field. */
  fits?(field: Field, heading: Heading, rivals: Heading[]): boolean;
  /** The one field that may have several columns which differ. */
  repeats?: Field;
}

/** The columns that a person has chosen, or else a guess by their names. */
export function columnsOf<Field extends string>(
  table: Table,
  run: ImportRun,
  guessing: Guessing<Field>,
): Columns<Field> {
  const headings = table.header.cells.map(headingOf);
  const { columns } = run.options;
  run.choosableFields = [...guessing.ranked.keys()];
  return columns ? chosen(table, headings, columns, run, guessing) : guessed(table, headings, guessing);
}

/** A blank column gives way to any other that could be the field. */
function guessed<Field>({ profiles }: Table, headings: Heading[], { ranked, fits }: Guessing<Field>): Columns<Field> {
  const filled = headings.filter(({ place }) => profiles[place]?.values.length);
  return assign(headings, ranked, (field, heading) => {
    const rivals = filled.filter((rival) => ranked.get(field)?.some((name) => isCalled(rival, name)));
    return filled.includes(heading) ? (fits?.(field, heading, rivals) ?? true) : rivals.length === 0;
  });
}

function chosen<Field extends string>(
  { header }: Table,
  headings: Heading[],
  choices: string[],
  { findings }: ImportRun,
  { ranked, repeats }: Guessing<Field>,
): Columns<Field> {
  const columns: Columns<Field> = new Map();
  if (choices.slice(headings.length).some(Boolean)) {
    findings.refuse(header.number, 'tooManyChoices', { choices: choices.length, columns: headings.length });
  }
  for (const heading of headings) {
    const choice = choices[heading.place];
    const column = columnName(header.cells, heading.place);
    const field = [...ranked.keys()].find((each) => each === choice);
    const earlier = (field && columns.get(field)) || [];
    if (choice && !field) findings.refuse(header.number, 'unknownChoice', { column, choice });
    else if (earlier[0] && field !== repeats) {
      findings.refuse(header.number, 'repeatedChoice', { column, other: columnName(header.cells, earlier[0].place) });
    } else if (field) columns.set(field, [...earlier, heading]);
  }
  return columns;
}

export const placesOf = <Field>(columns: Columns<Field>): Map<Field, number[]> =>
  new Map([...columns].map(([field, headings]) => [field, headings.map(({ place }) => place)]));
