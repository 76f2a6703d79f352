import { ChevronRight, Package, Settings, Upload } from 'lucide-react';
import Link from 'next/link';
import type { ReactNode } from 'react';
import { Card } from '@/components/admin/card';
import { currentView } from '@/components/admin/view';
import { createProduct } from '@/lib/engine/catalog/save-product';
import { updateSettings } from '@/lib/engine/tenancy/settings';
import { startImport } from '@/lib/engine/transfer/imports';

const steps = [
  { name: 'import', href: '/admin/import', icon: Upload, operation: startImport },
  { name: 'product', href: '/admin/products/new', icon: Package, operation: createProduct },
  { name: 'settings', href: '/admin/settings', icon: Settings, operation: updateSettings },
] as const;

export async function FirstSteps(): Promise<ReactNode> {
  const { t, may } = await currentView();
  return (
    <Card flush title={t('admin.dashboard.steps.title')} description={t('admin.dashboard.steps.intro')}>
      {steps
        .filter(({ operation }) => may(operation))
        .map(({ name, href, icon: Icon }) => (
          <Link
            key={name}
            href={href}
            className="flex items-center gap-3 border-line border-t px-4 py-3 hover:bg-surface/60 sm:px-5"
          >
            <span className="grid size-9 shrink-0 place-items-center rounded-control bg-accent/10 text-accent">
              <Icon aria-hidden className="size-4" />
            </span>
            <span className="grow">
              <span className="block font-medium">{t(`admin.dashboard.steps.${name}.title`)}</span>
              <span className="text-muted">{t(`admin.dashboard.steps.${name}.body`)}</span>
            </span>
            <ChevronRight aria-hidden className="size-4 shrink-0 text-muted rtl:rotate-180" />
          </Link>
        ))}
    </Card>
  );
}
