import type { ReactNode } from 'react';
import { Document } from '@/components/ui/document';
import { getStore } from '@/lib/engine/tenancy/settings';
import { asStaff } from '@/lib/web/call';

/** The admin's way of asking, since the storefront's is closed. */
export default async function MaintenanceLayout({ children }: { children: ReactNode }): Promise<ReactNode> {
  const { language, theme } = await asStaff(getStore, {});
  return (
    <Document language={language} theme={theme}>
      {children}
    </Document>
  );
}
