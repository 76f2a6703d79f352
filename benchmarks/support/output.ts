export const say = (line: string): void => void process.stdout.write(`${line}\n`);

/** Three digits are more than any of these measurements is good for. */
export const rounded = (value: number): string => Number(value.toPrecision(3)).toLocaleString('en');

export function sayRow(cells: (string | number)[]): void {
  say(`| ${cells.map((cell) => (typeof cell === 'number' ? rounded(cell) : cell)).join(' | ')} |`);
}

export function sayHeadings(headings: string[]): void {
  sayRow(headings);
  say(`|${'---|'.repeat(headings.length)}`);
}
