import type { AboutTheme, Block } from '@/components/storefront/themes/theme';

export const about: AboutTheme = {
  title: 'Atelier',
  description: 'admin.look.themes.atelier',
  style: { headingFont: 'fraunces', bodyFont: 'dm-sans', corners: 'square' },
  palette: { background: '#fbf7f0', surface: '#f2e9db', text: '#2e231b', accent: '#9c4424', onAccent: '#fffaf3' },
  sketch: [
    ['text', 47, 5, 26, 3],
    ...[34, 48, 62, 76].map((x): Block => ['text', x, 12, 10, 0.8]),
    ['text', 30, 21, 60, 3],
    ['accent', 52, 28, 16, 4],
    ['surface', 0, 36, 120, 20],
    ...[12, 46, 80].map((x): Block => ['surface', x, 61, 28, 23]),
  ],
};
