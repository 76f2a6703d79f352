import { z } from 'zod';
import { IMAGE_KEY } from '@/lib/platform/files/image-urls';

/** Each is a folder in `components/storefront/themes`. */
export const themeNames = ['market', 'atelier', 'studio'] as const;
export type ThemeName = (typeof themeNames)[number];

const colour = z
  .string()
  .trim()
  .toLowerCase()
  .regex(/^#[0-9a-f]{6}$/, 'colour');
const font = z.enum(['inter', 'dm-sans', 'fraunces', 'space-grotesk']);
const picture = z.string().regex(IMAGE_KEY, 'unknownImage').nullable();

/** Everything that makes one storefront look unlike another. Each token is closed, so none can carry CSS of its own. */
export const themeTokens = z.object({
  layout: z.enum(themeNames).describe('The theme: how pages are laid out, and their type scale'),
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
