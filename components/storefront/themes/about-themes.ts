import { ownScreens } from '@/lib/engine/extensions/registry';
import { type StandardTheme, standardThemes } from '@/lib/engine/tenancy/theme';
import type { MessageKey, Wording } from '@/lib/platform/i18n/messages';
import { say } from '@/lib/platform/i18n/words';
import type { AboutTheme } from './theme';

export type ThemeChoice = AboutTheme & { name: string };

const aboutStandard = async (name: StandardTheme): Promise<AboutTheme> => (await import(`./${name}/about.ts`)).about;

export function aboutThemes(reader: Wording): Promise<ThemeChoice[]> {
  return Promise.all([
    ...standardThemes.map(async (name) => ({ name, ...(await aboutStandard(name)) })),
    ...ownScreens().themes.map(async ({ name, title, basedOn, style, palette }) => {
      const base = await aboutStandard(basedOn);
      return {
        name,
        title: say(title, reader),
        description: `admin.look.themes.${name}` as MessageKey,
        style: { ...base.style, ...style },
        palette: palette ?? base.palette,
        sketch: base.sketch,
      };
    }),
  ]);
}
