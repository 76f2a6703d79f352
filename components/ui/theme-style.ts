import type { CSSProperties } from 'react';
import type { Theme } from '@/lib/engine/tenancy/theme';

const fonts: Record<Theme['bodyFont'], string> = {
  inter: '"Inter Variable", system-ui, sans-serif',
  'dm-sans': '"DM Sans Variable", system-ui, sans-serif',
  fraunces: '"Fraunces Variable", Georgia, serif',
  'space-grotesk': '"Space Grotesk Variable", system-ui, sans-serif',
};

const radii: Record<Theme['corners'], { control: string; button: string; card: string }> = {
  square: { control: '0', button: '0', card: '0' },
  soft: { control: '0.375rem', button: '0.375rem', card: '0.625rem' },
  round: { control: '0.75rem', button: '2rem', card: '1.5rem' },
};

function isDark(colour: string): boolean {
  const channel = (at: number): number => Number.parseInt(colour.slice(at, at + 2), 16);
  return 0.299 * channel(1) + 0.587 * channel(3) + 0.114 * channel(5) < 128;
}

/** The variables behind `base.css`, for the `style` of the element that is to wear the theme. */
export function themeStyle(theme: Theme): CSSProperties {
  const dark = isDark(theme.background);
  return {
    colorScheme: dark ? 'dark' : 'light',
    '--theme-background': theme.background,
    '--theme-surface': theme.surface,
    '--theme-text': theme.text,
    '--theme-accent': theme.accent,
    '--theme-on-accent': theme.onAccent,
    '--theme-danger': dark ? '#ff9b8f' : '#b42318',
    '--theme-success': dark ? '#7fdca4' : '#17663a',
    '--theme-heading-font': fonts[theme.headingFont],
    '--theme-body-font': fonts[theme.bodyFont],
    '--theme-control-radius': radii[theme.corners].control,
    '--theme-button-radius': radii[theme.corners].button,
    '--theme-card-radius': radii[theme.corners].card,
  } as CSSProperties;
}
