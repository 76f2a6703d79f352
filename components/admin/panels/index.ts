import { apiPanels } from '@/components/admin/api/api-panels';
import { fieldPanels } from '@/components/admin/custom-fields/field-panels';
import { customPanelForm, customPanelList } from '@/components/admin/custom-panels/custom-panels';
import { giftPanels } from '@/components/admin/gifts/gift-panels';
import { applicationList } from '@/components/admin/groups/application-list';
import { mailingPanels } from '@/components/admin/mailings/mailing-panels';
import { pricePanels } from '@/components/admin/prices/price-panels';
import { providerForm, providerList } from '@/components/admin/sign-on/provider-panel';
import { webhookPanels } from '@/components/admin/webhooks/webhook-panels';
import { attributeForm, attributeList } from './attributes';
import { auditList, auditSettingsForm, mallAuditList } from './audit';
import { browsingPanels } from './browsing-panels';
import { categoryForm, categoryList } from './categories';
import { contentPanels } from './content-panels';
import { customerForm, customerList } from './customers';
import { groupForm, groupList } from './groups';
import { mailPanels } from './mail-panels';
import { mallSettingsForm } from './mall-settings';
import { marketingPanels } from './marketing-panels';
import { orderPanels } from './order-panels';
import { ownPanels } from './own-panels';
import type { Panel } from './panel';
import { productList } from './products';
import { roleList } from './roles';
import { seoPanels } from './seo';
import { setupPanels } from './setup-panels';
import { sharedProductList } from './shared-products';
import { staffForm, staffList } from './staff';
import { stockPanels } from './stock-panels';
import { storeForm, storeList } from './stores';
import { synonymForm, synonymList } from './synonyms';
import { userForm, userList } from './users';

const panels: Panel[] = [
  ...orderPanels,
  ...stockPanels,
  ...browsingPanels,
  ...marketingPanels,
  ...pricePanels,
  ...giftPanels,
  ...setupPanels,
  ...mailPanels,
  ...mailingPanels,
  ...contentPanels,
  ...seoPanels,
  ...fieldPanels,
  ...apiPanels,
  ...webhookPanels,
  { list: customPanelList, form: customPanelForm },
  { list: customerList, form: customerForm },
  { list: productList },
  { list: categoryList, form: categoryForm },
  { list: attributeList, form: attributeForm },
  { list: synonymList, form: synonymForm },
  { list: groupList, form: groupForm },
  { list: applicationList },
  { list: sharedProductList },
  { list: staffList, form: staffForm },
  { list: auditList },
  { form: auditSettingsForm },
  { list: storeList, form: storeForm },
  { list: userList, form: userForm },
  { list: roleList },
  { list: providerList, form: providerForm },
  { list: mallAuditList },
  { form: mallSettingsForm },
];

export function findPanel(name: string): Panel | undefined {
  return [...panels, ...ownPanels()].find(({ list, form }) => (list ?? form)?.name === name);
}
