import type { Field } from './sections';

/** Columns that hold a picture's key go by these names, as do properties inside JSON. */
export const PICTURE_COLUMN = /^key$|(^|_)(image|logo|icon)$/;
const PICTURE_PROPERTY = /(?<="(?:image|logo|icon)": ?")[0-9a-f]{32}(?=")/g;

/** `cell` is the value as an archive writes it. */
export function picturesIn({ name, type }: Field, cell: string | null | undefined): string[] {
  if (type === 'jsonb') return cell?.match(PICTURE_PROPERTY) ?? [];
  return PICTURE_COLUMN.test(name) ? (cell?.match(/^[0-9a-f]{32}$/) ?? []) : [];
}

export const holdsDownloads = (fields: Field[]): boolean => fields.some(({ name }) => name === 'content_key');
