import * as access from '@/lib/engine/access/operations';
import * as cart from '@/lib/engine/cart/operations';
import * as catalog from '@/lib/engine/catalog/operations';
import * as content from '@/lib/engine/content/operations';
import * as customers from '@/lib/engine/customers/operations';
import * as fields from '@/lib/engine/fields/operations';
import * as integrations from '@/lib/engine/integrations/operations';
import * as mall from '@/lib/engine/mall/operations';
import * as marketing from '@/lib/engine/marketing/operations';
import * as orders from '@/lib/engine/orders/operations';
import * as pricing from '@/lib/engine/pricing/operations';
import * as reports from '@/lib/engine/reports/operations';
import * as search from '@/lib/engine/search/operations';
import * as segments from '@/lib/engine/segments/operations';
import * as tenancy from '@/lib/engine/tenancy/operations';
import * as transfer from '@/lib/engine/transfer/operations';
import * as upkeep from '@/lib/engine/upkeep/operations';
import type { Operation } from '@/lib/platform/operations/define';
import * as mail from './mail/operations';
import * as tax from './tax/operations';

const areas = [
  tenancy,
  mail,
  tax,
  access,
  fields,
  customers,
  catalog,
  search,
  segments,
  pricing,
  cart,
  orders,
  marketing,
  content,
  reports,
  mall,
  transfer,
  integrations,
  upkeep,
] as const satisfies Record<string, Operation>[];

/** Every operation. The HTTP API and the worker offer what is listed here. */
export const operations: Operation[] = areas.flatMap((area) => Object.values<Operation>(area));

type Merged<Parts> = Parts extends readonly [infer First, ...infer Rest] ? First & Merged<Rest> : unknown;

/** Each is exported under its own name. */
export type OperationsByName = Merged<typeof areas>;

export const operationsByName = Object.assign({}, ...areas) as OperationsByName;
