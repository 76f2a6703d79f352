import type { FormDescription } from '@/components/admin/form/description';
import type { ListDescription } from '@/components/admin/list/description';
import { auditList, auditSettingsForm, mallAuditList } from './audit';
import { categoryForm, categoryList } from './categories';
import { customerForm, customerList } from './customers';
import { groupForm, groupList } from './groups';
import { mallSettingsForm } from './mall-settings';
import { orderList } from './orders';
import { mallOutboxList, outboxList } from './outbox';
import { productList } from './products';
import { roleList } from './roles';
import { settingsForm } from './settings';
import { sharedProductList } from './shared-products';
import { staffForm, staffList } from './staff';
import { storeForm, storeList } from './stores';
import { userForm, userList } from './users';

interface Panel {
  list?: ListDescription;
  form?: FormDescription;
}

const panels: Panel[] = [
  { list: orderList },
  { list: customerList, form: customerForm },
  { list: productList },
  { list: categoryList, form: categoryForm },
  { form: settingsForm },
  { list: groupList, form: groupForm },
  { list: sharedProductList },
  { list: staffList, form: staffForm },
  { list: auditList },
  { form: auditSettingsForm },
  { list: outboxList },
  { list: storeList, form: storeForm },
  { list: userList, form: userForm },
  { list: roleList },
  { list: mallAuditList },
  { list: mallOutboxList },
  { form: mallSettingsForm },
];

export function findPanel(name: string): Panel | undefined {
  return panels.find(({ list, form }) => (list ?? form)?.name === name);
}
