import type { AboutTheme, Block } from '@/components/storefront/themes/theme';

export const about: AboutTheme = {
  title: 'Market',
  description: 'admin.look.themes.market',
  style: { headingFont: 'dm-sans', bodyFont: 'dm-sans', corners: 'round' },
  palette: { background: '#fbfdf9', surface: '#eaf4e6', text: '#14301f', accent: '#1c7343', onAccent: '#ffffff' },
  sketch: [
    ['text', 8, 6, 18, 4, 2],
    ['surface', 34, 4, 58, 8, 4],
    ['surface', 8, 17, 104, 34, 5],
    ['accent', 8, 17, 48, 34, 5],
    ['onAccent', 14, 26, 32, 5, 2],
    ['onAccent', 14, 38, 16, 6, 3],
    ...[8, 35, 62, 89].map((x): Block => ['surface', x, 56, 23, 24, 4]),
  ],
};
