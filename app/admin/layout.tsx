import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { MessagesProvider } from '@/components/admin/shell/messages-provider';
import { adminTheme } from '@/components/admin/shell/theme';
import { currentView } from '@/components/admin/view';
import { Document } from '@/components/ui/document';
import { forAdminBrowser } from '@/lib/platform/i18n/audiences';

export const metadata: Metadata = { robots: { index: false } };

export default async function AdminLayout({ children }: { children: ReactNode }): Promise<ReactNode> {
  const { language, timeZone, messages } = await currentView();
  return (
    <Document language={language} theme={adminTheme} className="bg-surface text-sm">
      <MessagesProvider locale={language} timeZone={timeZone} messages={forAdminBrowser(messages)}>
        {children}
      </MessagesProvider>
    </Document>
  );
}
