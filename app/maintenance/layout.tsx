import type { ReactNode } from 'react';
import { Document } from '@/components/ui/document';
import { getStore } from '@/lib/engine/tenancy/settings';
import { asStaff, currentWording } from '@/lib/web/call';

/** The admin's way of asking, since the storefront's is closed. */
export default async function MaintenanceLayout({ children }: { children: ReactNode }): Promise<ReactNode> {
  const [{ theme }, { language }] = await Promise.all([asStaff(getStore, {}), currentWording()]);
  return (
    <Document language={language} theme={theme}>
      {children}
    </Document>
  );
}
