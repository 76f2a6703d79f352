import type { CardDescription, FieldDescription } from '@/components/admin/form/description';
import { including } from '@/components/admin/panels/choices';
import { deliveryAreaChoices } from '@/components/admin/panels/delivery-areas';
import { taxClassChoices } from '@/components/admin/panels/tax-classes';
import type { View } from '@/components/admin/view';
import type { Choice } from '@/components/ui/fields';
import type { MethodView, ModuleView } from '@/lib/engine/pricing/method-editing';
import { found } from '@/lib/platform/operations/problem';
import type { MethodKind } from './kinds';
import { settingFields } from './setting-fields';

export interface MethodInHand {
  kind: MethodKind;
  module: ModuleView;
  /** Missing while one is being added. */
  method?: MethodView;
}

export async function methodCards(inHand: MethodInHand, view: View): Promise<CardDescription[]> {
  const { module, method } = inHand;
  const areas = await deliveryAreaChoices(view);
  const cards: CardDescription[] = [
    { title: 'admin.methods.shown', fields: wordFields(inHand) },
    {
      title: 'admin.methods.keys',
      description: module.secretFields.length > 0 ? 'admin.methods.keysIntro' : undefined,
      fields: gatewayFields(inHand),
    },
    { title: 'admin.methods.settings', fields: settingFields(module, method, areas, found(view.store).currency) },
    {
      title: module.charges ? 'admin.methods.areaAndTax' : 'admin.methods.areaAlone',
      fields: await reachFields(inHand, areas, view),
    },
  ];
  return cards.filter(({ fields }) => fields.length > 0);
}

function wordFields({ kind, module, method }: MethodInHand): FieldDescription[] {
  const description: FieldDescription = {
    name: 'description',
    kind: 'multiline',
    rows: 2,
    label: 'admin.fields.description',
    hint: 'admin.methods.descriptionHint',
    value: method?.own.description,
  };
  return [
    {
      name: 'name',
      label: 'admin.fields.name',
      hint: 'admin.methods.nameHint',
      values: { module: module.title },
      value: method?.own.name,
    },
    ...(kind.name === 'order-totals' ? [] : [description]),
    {
      name: 'enabled',
      kind: 'checkbox',
      label: 'admin.methods.enabled',
      hint: module.isFixed ? 'admin.methods.fixedHint' : undefined,
      isChecked: method?.enabled ?? true,
    },
  ];
}

function gatewayFields({ module, method }: MethodInHand): FieldDescription[] {
  const value = (method ?? module).notificationUrl;
  const address: FieldDescription = {
    name: 'notificationUrl',
    kind: 'copyable',
    label: 'admin.methods.notificationUrl',
    hint: 'admin.methods.notificationUrlHint',
    value,
  };
  const secrets = module.secretFields.map(
    ({ name, label, hint }): FieldDescription => ({
      name: `secrets.${name}`,
      kind: 'password',
      label: 'admin.methods.ownLabel',
      hint: method?.isReady ? 'admin.methods.secretKept' : 'admin.methods.ownHint',
      values: { label, hint },
      blank: 'omit',
    }),
  );
  return [...(value ? [address] : []), ...secrets];
}

async function reachFields(
  { module, method }: MethodInHand,
  areas: Choice[],
  { t }: View,
): Promise<FieldDescription[]> {
  if (module.isFixed && !method?.area) return [];
  const area: FieldDescription = {
    name: 'area',
    kind: 'select',
    choices: including([{ value: '', label: t('admin.methods.everywhere') }, ...areas], method?.area),
    label: 'admin.methods.area',
    hint: 'admin.methods.areaHint',
    value: method?.area,
    blank: 'null',
    half: true,
  };
  if (!module.charges) return [area];
  return [
    area,
    {
      name: 'taxClass',
      kind: 'select',
      choices: including([{ value: '', label: t('tax.none') }, ...(await taxClassChoices())], method?.taxClass),
      label: 'admin.tax-rates.taxClass',
      hint: 'admin.methods.taxClassHint',
      value: method?.taxClass,
      blank: 'null',
      half: true,
    },
  ];
}
