import type { ReactNode } from 'react';
import type { Theme } from '@/lib/engine/tenancy/theme';
import { directionOf } from '@/lib/platform/i18n/direction';
import './base.css';
import { themeStyle } from './theme-style';

interface DocumentProps {
  language: string;
  theme: Theme;
  className?: string;
  children: ReactNode;
}

/** What every root layout starts from. */
export function Document({ language, theme, className, children }: DocumentProps): ReactNode {
  return (
    <html lang={language} dir={directionOf(language)} style={themeStyle(theme)}>
      <body className={className}>
        <link rel="icon" href="/favicon.svg" type="image/svg+xml" />
        {children}
      </body>
    </html>
  );
}
