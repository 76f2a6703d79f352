import { requireUploaded } from '@/lib/platform/files/images';
import { Problem } from '@/lib/platform/operations/problem';
import { contrastsOf, readablePalette } from './contrast';
import { colourTokens } from './palette';
import { defaultTheme, type Theme } from './theme';

/** What to store after a change. It refuses colours that cannot be read. `under` prefixes the fields at fault. */
export async function changedTheme(
  stored: Partial<Theme>,
  change: Partial<Theme> = {},
  under = '',
): Promise<Partial<Theme>> {
  await requireUploaded(change.logo, `${under}logo`);
  await requireUploaded(change.icon, `${under}icon`);
  const theme = { ...defaultTheme, ...stored, ...change };
  const failing = contrastsOf(theme).filter(({ passes }) => !passes);
  if (failing.length === 0 || !colourTokens.some((token) => change[token])) return { ...stored, ...change };

  const readable = readablePalette(theme);
  throw new Problem('invalid_input', {
    issues: failing.map(({ pair, token, ratio, needs }) => ({
      field: under + token,
      key: 'contrast',
      values: { pair, ratio, needs },
    })),
    details: { readable: Object.fromEntries(colourTokens.map((token) => [token, readable[token]])) },
  });
}
