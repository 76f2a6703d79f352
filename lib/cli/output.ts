import { SetupError } from '@/lib/platform/config/environment';

/** After a signal it is 128 and the signal's number, as in a shell. */
export const exitCodes = { done: 0, failed: 1, misused: 2 } as const;

/** A fault in the words that the command was given. */
export class UsageError extends SetupError {}

let isJson = false;

export function answerInJson(): void {
  isJson = true;
}

export const answersInJson = (): boolean => isJson;

/** Where to say what is going on. With `--json`, standard output holds the answer alone. */
export const commentary = (): NodeJS.WriteStream => (isJson ? process.stderr : process.stdout);

export const remark = (text: string): void => void commentary().write(`${text}\n`);

/** Waits until it is written, since exiting would cut short what a pipe has not yet taken. */
export function answer(facts: object, text: string): Promise<void> {
  return new Promise((resolve) => process.stdout.write(`${isJson ? JSON.stringify(facts) : text}\n`, () => resolve()));
}

/** Says why the command failed, and gives its exit code. */
export async function explain(error: unknown): Promise<number> {
  // Not before, since a supervisor would hold every language's messages for nothing.
  const { translatorFor } = await import('@/lib/platform/i18n/messages');
  const { isProblem } = await import('@/lib/platform/operations/problem');
  const message = isProblem(error) ? error.describe(translatorFor('en')) : (error as Error).message;
  console.error(isProblem(error) || error instanceof SetupError ? message : error);
  if (isJson) await answer({ error: message }, message);
  return error instanceof UsageError ? exitCodes.misused : exitCodes.failed;
}

export const flagOf = (option: string): string =>
  `--${option.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;

/** A store's name is its administrator's text, and must not be able to steer the operator's terminal. */
export const printable = (name: string): string => name.replace(/\p{Cc}/gu, ' ').slice(0, 30);

export function inColumns(rows: string[][]): string {
  const widthOf = (column: number): number => Math.max(...rows.map((row) => row[column]?.length ?? 0));
  const widths = rows[0]?.map((_, column) => widthOf(column)) ?? [];
  return rows
    .map((row) =>
      row
        .map((cell, column) => cell.padEnd(widths[column] ?? 0))
        .join('  ')
        .trimEnd(),
    )
    .join('\n');
}
