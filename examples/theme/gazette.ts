import { defineTheme } from 'galleria-mall';

export const gazette = defineTheme({
  name: 'gazette',
  title: 'Gazette',
  description: {
    en: 'Like a newspaper: a masthead, rules and italics.',
    de: 'Wie eine Zeitung: Kopf, Linien, Kursive.',
  },
  basedOn: 'atelier',
  style: { headingFont: 'fraunces', corners: 'square' },
  palette: { background: '#fbf8f1', surface: '#f1ebdd', text: '#1f1b16', accent: '#8c2f1b', onAccent: '#ffffff' },
  layout: () => import('./layout'),
});
