import { type ThemeName, themeNames } from '@/lib/engine/tenancy/theme';
import type { AboutTheme } from './theme';

export type ThemeChoice = AboutTheme & { name: ThemeName };

export function aboutThemes(): Promise<ThemeChoice[]> {
  return Promise.all(themeNames.map(async (name) => ({ name, ...(await import(`./${name}/about.ts`)).about })));
}
