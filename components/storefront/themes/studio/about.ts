import type { AboutTheme, Block } from '@/components/storefront/themes/theme';

export const about: AboutTheme = {
  title: 'Studio',
  description: 'admin.look.themes.studio',
  style: { headingFont: 'space-grotesk', bodyFont: 'inter', corners: 'square' },
  palette: { background: '#111214', surface: '#1c1e22', text: '#f2f0eb', accent: '#ff8a3d', onAccent: '#17110c' },
  sketch: [
    ['text', 5, 5, 20, 3],
    ...[60, 74, 88].map((x): Block => ['text', x, 6, 10, 1]),
    ['surface', 0, 13, 120, 41],
    ['text', 5, 22, 56, 7],
    ['text', 5, 31, 40, 7],
    ['accent', 5, 43, 20, 5],
    ...[5, 33, 61, 89].map((x): Block => ['surface', x, 59, 27, 25]),
  ],
};
