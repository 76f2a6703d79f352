import type { ReactNode } from 'react';
import type { Theme } from '@/lib/engine/tenancy/theme';
import { imageUrl } from '@/lib/platform/files/image-urls';
import { directionOf } from '@/lib/platform/i18n/direction';
import { Fonts } from './fonts';
import './base.css';
import { themeStyle } from './theme-style';

interface DocumentProps {
  language: string;
  theme: Theme;
  className?: string;
  isStorefront?: boolean;
  children: ReactNode;
}

/** What every root layout starts from. */
export function Document({ language, theme, className, isStorefront = false, children }: DocumentProps): ReactNode {
  const icon = theme.icon ?? theme.logo;
  return (
    <html lang={language} dir={directionOf(language)} style={themeStyle(theme)}>
      <body className={className}>
        <link rel="icon" href={icon ? imageUrl(icon, 160) : '/favicon.svg'} />
        <Fonts theme={theme} isStorefront={isStorefront} />
        {children}
      </body>
    </html>
  );
}
