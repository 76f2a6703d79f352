import type { StaffLink } from '@/lib/engine/content/links/read-links';
import type { StaffEntry } from '@/lib/engine/content/menus/read-menus';

/** One line of the editor. A nested line is inside the nearest line above it that is not. */
export interface Row {
  key: number;
  link: StaffLink;
  isNested: boolean;
}

export function rowsOf(entries: StaffEntry[]): Row[] {
  return entries
    .flatMap(({ children, ...link }) => [
      { link, isNested: false },
      ...children.map((child) => ({ link: child, isNested: true })),
    ])
    .map((row, key) => ({ ...row, key }));
}

/** Each top line, followed by those inside it. */
export function familiesOf(rows: Row[]): Row[][] {
  const families: Row[][] = [];
  for (const row of rows) {
    const last = families.at(-1);
    if (row.isNested && last) last.push(row);
    else families.push([{ ...row, isNested: false }]);
  }
  return families;
}

/** A top line takes its family past the next. A nested one moves a line, into another family if need be. */
export function movedBy(rows: Row[], row: Row, step: 1 | -1): Row[] | undefined {
  const blocks = row.isNested ? rows.map((one) => [one]) : familiesOf(rows);
  const from = blocks.findIndex(([first]) => first?.key === row.key);
  const [own, other] = [blocks[from], blocks[from + step]];
  if (!own || !other || (row.isNested && from + step === 0)) return undefined;
  return blocks
    .with(from, other)
    .with(from + step, own)
    .flat();
}

/** The lines inside a removed one move up a level. */
export function without(rows: Row[], { key }: Row): Row[] {
  return familiesOf(rows)
    .flatMap((family) => (family[0]?.key === key ? family.map((row) => ({ ...row, isNested: false })) : family))
    .filter((row) => row.key !== key);
}

/** The operation's input, and where in it each line is, so that an error stays with its line when lines are moved. */
export function inputOf(rows: Row[]): { entries: StaffEntry[]; paths: Record<number, string> } {
  const paths: Record<number, string> = {};
  const entries = familiesOf(rows).flatMap(([top, ...inside], at) => {
    if (!top) return [];
    paths[top.key] = `entries.${at}`;
    for (const [inner, { key }] of inside.entries()) paths[key] = `entries.${at}.children.${inner}`;
    return { ...top.link, children: inside.map(({ link }) => link) };
  });
  return { entries, paths };
}
