import { defaultTheme, type Theme } from '@/lib/engine/tenancy/theme';

/** The admin looks the same in every store. */
export const adminTheme: Theme = {
  ...defaultTheme,
  surface: '#f6f6f5',
  text: '#1b1d1f',
  headingFont: 'inter',
};
