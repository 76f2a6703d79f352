import type { FormDescription } from '@/components/admin/form/description';
import type { ListDescription } from '@/components/admin/list/description';
import { categoryForm, categoryList } from './categories';
import { customerForm, customerList } from './customers';
import { orderList } from './orders';
import { productList } from './products';
import { settingsForm } from './settings';
import { storeForm, storeList } from './stores';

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
  { list: storeList, form: storeForm },
];

export function findPanel(name: string): Panel | undefined {
  return panels.find(({ list, form }) => (list ?? form)?.name === name);
}
