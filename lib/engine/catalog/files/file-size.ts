const UNITS = ['kilobyte', 'megabyte', 'gigabyte'];

/** Such as `2.4 MB`, and never less than 1 kB. */
export function formatFileSize(bytes: number, language: string): string {
  const step = Math.min(Math.max(1, Math.floor(Math.log10(bytes) / 3)), UNITS.length);
  const size = Math.max(1, bytes / 1000 ** step);
  const maximumFractionDigits = size < 10 ? 1 : 0;
  return new Intl.NumberFormat(language, { style: 'unit', unit: UNITS[step - 1], maximumFractionDigits }).format(size);
}
