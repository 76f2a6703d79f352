import type { ReactNode } from 'react';
import { Badge } from '@/components/admin/badge';
import { currentView } from '@/components/admin/view';
import type { MethodView, ModuleView } from '@/lib/engine/pricing/method-editing';

export async function MethodBadges({
  method,
  module,
}: {
  method?: MethodView;
  module: ModuleView;
}): Promise<ReactNode> {
  const { t } = await currentView();
  return (
    <>
      {module.isTest && <Badge tone="warning">{t('admin.methods.test')}</Badge>}
      {method?.isReady === false && <Badge tone="danger">{t('admin.methods.notReady')}</Badge>}
      {method?.enabled === false && <Badge>{t('admin.methods.off')}</Badge>}
    </>
  );
}
