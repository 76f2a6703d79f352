import type { FormatCode } from './formats/format';

const ROWLESS: readonly (string | null)[] = ['archive', 'pictures'] satisfies FormatCode[];

/**
 * Whether a row's number helps a person to find something. Nobody opens a zip by rows, and row 1 is where a report puts
 * what it says of the whole file or its headings.
 */
export const showsRow = (format: string | null, row: number): boolean => row > 1 && !ROWLESS.includes(format);
