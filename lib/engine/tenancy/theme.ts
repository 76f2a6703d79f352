import { z } from 'zod';

const colour = z
  .string()
  .trim()
  .toLowerCase()
  .regex(/^#[0-9a-f]{6}$/, 'colour');
const font = z.enum(['inter', 'dm-sans', 'fraunces', 'space-grotesk']);

/** Everything that makes one storefront look unlike another. Each token is closed, so none can carry CSS of its own. */
export const themeTokens = z.object({
  background: colour,
  surface: colour.describe('Panels, and the ground behind pictures'),
  text: colour,
  accent: colour,
  onAccent: colour.describe('Text on the accent colour'),
  headingFont: font,
  bodyFont: font,
  corners: z.enum(['square', 'soft', 'round']),
  hero: z.enum(['split', 'cover', 'centered']).describe("How the home page's banner is laid out"),
});

export type Theme = z.output<typeof themeTokens>;

export const defaultTheme: Theme = {
  background: '#ffffff',
  surface: '#f4f3f0',
  text: '#1c1b1a',
  accent: '#23463c',
  onAccent: '#ffffff',
  headingFont: 'dm-sans',
  bodyFont: 'inter',
  corners: 'soft',
  hero: 'split',
};
