import { themeTokens } from '@/lib/engine/tenancy/theme';
import { settingsForm } from './settings-form';

const colours = ['background', 'surface', 'text', 'accent', 'onAccent'] as const;
const styles = ['headingFont', 'bodyFont', 'corners', 'hero'] as const;

export const lookSettingsForm = settingsForm('look-settings', ({ theme }, { t }) => [
  {
    title: 'admin.look-settings.colours',
    description: 'admin.look-settings.coloursIntro',
    fields: colours.map((token) => ({
      name: `theme.${token}`,
      kind: 'colour',
      label: `admin.look-settings.${token}`,
      value: theme[token],
      half: true,
    })),
  },
  {
    title: 'admin.look-settings.style',
    fields: styles.map((token) => ({
      name: `theme.${token}`,
      kind: 'select',
      choices: themeTokens.shape[token].options.map((value) => ({
        value,
        label: t(`admin.look-settings.choices.${value}`),
      })),
      label: `admin.look-settings.${token}`,
      value: theme[token],
      half: true,
    })),
  },
]);
