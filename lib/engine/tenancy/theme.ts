import { z } from 'zod';
import { IMAGE_KEY } from '@/lib/platform/files/image-urls';
import { processWide } from '@/lib/platform/process-wide';

/** Each is a folder in `components/storefront/themes`. */
export const standardThemes = ['market', 'atelier', 'studio'] as const;
export type StandardTheme = (typeof standardThemes)[number];

const added = processWide<{ names: string[] }>('themes', () => ({ names: [] }));

/** Those that the configuration adds. */
export function registerThemeNames(names: string[]): void {
  added.names = names;
}

const themeNames = (): string[] => [...standardThemes, ...added.names];

const themeName = z.string().check(({ value, issues }) => {
  if (!themeNames().includes(value)) issues.push({ code: 'invalid_value', values: themeNames(), input: value });
});

const colour = z
  .string()
  .trim()
  .toLowerCase()
  .regex(/^#[0-9a-f]{6}$/, 'colour');
const font = z.enum(['inter', 'dm-sans', 'fraunces', 'space-grotesk']);
const picture = z.string().regex(IMAGE_KEY, 'unknownImage').nullable();

/** Everything that makes one storefront look unlike another. Each token is closed, so none can carry CSS of its own. */
export const themeTokens = z.object({
  layout: themeName.describe('The theme: market, atelier, studio, or one that the installation adds'),
  background: colour,
  surface: colour.describe('Panels, and the ground behind pictures'),
  text: colour,
  accent: colour,
  onAccent: colour.describe('Text on the accent colour'),
  headingFont: font,
  bodyFont: font,
  corners: z.enum(['square', 'soft', 'round']),
  logo: picture.describe('From POST /admin/images'),
  showsName: z.boolean().describe("Whether the store's name stands beside its logo"),
  icon: picture.describe("For the browser's tab. Without one, the logo is used."),
});

export type Theme = z.output<typeof themeTokens>;

export const defaultTheme: Theme = {
  layout: 'market',
  background: '#ffffff',
  surface: '#f4f3f0',
  text: '#1c1b1a',
  accent: '#23463c',
  onAccent: '#ffffff',
  headingFont: 'dm-sans',
  bodyFont: 'inter',
  corners: 'soft',
  logo: null,
  showsName: true,
  icon: null,
};

/** A store whose theme has been taken out of the configuration has the default one, until it is put back. */
export function themeFrom(stored: Partial<Theme> = {}): Theme {
  const theme = { ...defaultTheme, ...stored };
  return themeNames().includes(theme.layout) ? theme : { ...theme, layout: defaultTheme.layout };
}
