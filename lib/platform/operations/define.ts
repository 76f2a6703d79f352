import type { z } from 'zod';
import type { AuditLevels } from '@/lib/platform/audit/levels';
import type { CacheTag } from '@/lib/platform/cache/invalidation';
import type { Db } from '@/lib/platform/db/handles';
import type { Scope } from '@/lib/platform/db/scopes';
import type { Wording } from '@/lib/platform/i18n/messages';
import type { Rewordings } from '@/lib/platform/i18n/voice';
import type { Words } from '@/lib/platform/i18n/words';
import type { Access, Actor } from './access';
import type { Answers } from './outside';
import { runWithOverrides } from './overrides';
import type { StoreFields } from './store-fields';

export const storeStatuses = ['active', 'maintenance', 'disabled', 'deleted'] as const;
export type StoreStatus = (typeof storeStatuses)[number];

/** What a store can switch on and off. */
export interface Features {
  showsCouponField: boolean;
  offersWishLists: boolean;
  offersRegistries: boolean;
  offersNewsletter: boolean;
  usesCustomerTags: boolean;
  /** Among the tags, and only for shoppers who consent. */
  recordsBrowsing: boolean;
  asksBirthDate: boolean;
  asksGender: boolean;
}

export interface StoredTaxRate {
  taxClass: string;
  name: string;
  rate: string;
  priority: number;
  country: string | null;
  region: string | null;
  area: { countries: string[]; regions: string[]; postcodes: string[] } | null;
}

/** How a customer group is priced, for a cached page or a job, which have no customer to ask. */
export interface GroupPrices {
  priceList?: string;
  isTaxExempt?: boolean;
}

/** What every operation knows of its store without a query. */
export interface Store extends Scope, Features, StoreFields {
  slug: string;
  /** At its canonical hostname. */
  url: string;
  status: StoreStatus;
  /** Whether another store has the same pool, or the same catalogue. */
  sharesCustomers: boolean;
  sharesProducts: boolean;
  audit: AuditLevels;
  name: string;
  currency: string;
  country: string;
  region: string | null;
  timeZone: string;
  language: string;
  /** Offered beside `language`. */
  furtherLanguages: string[];
  rewordings: Rewordings;
  /** By further currency: how much of it one unit of `currency` buys, as a decimal. */
  exchangeRates: Record<string, string>;
  /** By the id of a customer group: the id of its price list here. */
  priceListsByGroup: Record<string, string>;
  /** The ids of the customer groups that pay no tax here. */
  taxExemptGroups: string[];
  /** Those that its prices may include. Read only where some group is shown prices without them. */
  homeTaxRates: StoredTaxRate[];
  pricesIncludeTax: boolean;
  keepsGrossPrices: boolean;
  postcode: string;
  /** Those that it sells to; null is all. */
  countries: string[] | null;
  /** ISO 3166-2 codes that it does not sell to. */
  closedRegions: string[];
  guestCheckout: boolean;
  requiresTerms: boolean;
  holdMinutes: number;
  returnDays: number;
  orderNumberFormat: string;
  allowsBackOrders: boolean;
  showsSoldOut: boolean;
  /** Of its lists of products. */
  defaultSort: string;
  /** It is large enough for its lists to be read from entries that are kept for them. */
  keepsLists: boolean;
  reorderLevel: number | null;
  /** Of other sites, whose scripts may call its API. */
  allowedOrigins: string[];
  /** What its pages load from other sites, once a shopper has consented. */
  analytics: 'none' | 'google' | 'script';
  /** The types of event that its webhook endpoints listen to. */
  webhookEvents: string[];
}

interface BaseContext {
  db: Db;
  actor: Actor;
  /** The language that catalogue text is read and written in. */
  language: string;
  /** For a member of staff, the words that they read labels in. See `readerOf`. */
  reader?: Wording;
  now: Date;
  /** Where the request came from. A job has none. */
  address?: string;
  /** Set inside a transaction, for `askOutside`. */
  answers?: Answers;
  /** Drops whatever was cached under the tag, in every process, once this operation commits. */
  invalidate(tag: CacheTag): void;
  /** Moves the progress bar, from 0 to 100, when the operation runs as a job. */
  reportProgress(percent: number): Promise<void>;
}

/** Its `db` sees this store's scopes and nothing else. */
export interface StoreContext extends BaseContext, GroupPrices {
  store: Store;
  /** The one that the shopper sees and pays in. For staff it is the store's own. */
  currency: string;
  /** The token of a guest who has consented to their browsing being recorded. */
  visitor?: string;
  /** For an operation that `callsOut`: a transaction that commits by itself. */
  step<T>(work: (context: StoreContext) => Promise<T>): Promise<T>;
}

/** Its `db` is the mall's handle, which sees every store. `store` is the one whose hostname was asked, if any. */
export interface MallContext extends BaseContext {
  store: Store | null;
}

export type Method = 'GET' | 'POST' | 'PATCH' | 'DELETE';
export type OperationScope = 'store' | 'mall';

type ContextOf<In extends OperationScope> = In extends 'mall' ? MallContext : StoreContext;

export interface Operation<
  Input extends z.ZodType = z.ZodType,
  Output extends z.ZodType = z.ZodType,
  In extends OperationScope = OperationScope,
> {
  name: string;
  summary: string;
  /** For the role editor and the audit log, of an operation that a configuration adds. Its summary, unless given. */
  label?: Words;
  /** Under `/api/v1`. A GET runs read-only; everything else runs in one transaction. */
  route?: `${Method} /${string}`;
  /** For a question too large for an address: a POST that runs read-only, as a GET does. */
  asks?: true;
  /** Of a success; 200 unless given. */
  status?: 201 | 202;
  /** `store` unless given. */
  scope?: In;
  /** Where a mall operation answers, if not on the mall's hostname. */
  hostname?: 'store' | 'any';
  access: Access;
  /** False for whatever could hand someone an account or more rights. See `isOpenToKeys` for what holds unless given. */
  openToKeys?: boolean;
  /** In a store that has switched this off, the operation is not found. */
  feature?: keyof Features;
  /** Counts against the caller's address, to slow down guessing. */
  rateLimited?: boolean;
  /** The request's body is a file, passed as the input's `file`. */
  upload?: {
    maxMegabytes: number;
    /** Passes the request's `headers` too. */
    withHeaders?: true;
    /** Passes the body as it arrives. Such an operation `callsOut`, so as to hold no transaction meanwhile. */
    streams?: true;
  };
  /** Waits for an outside service, and so holds no transaction. Its `db` only reads, and it writes in a `step`. */
  callsOut?: true;
  /** Answers while the store is under maintenance, although its route is not the admin's. */
  ignoresMaintenance?: true;
  /** A cron pattern, in UTC, on which the worker runs this mall operation. For plumbing that nobody may switch off. */
  schedule?: string;
  /** For a job. Mail, work that can take minutes, and all else each have slots of their own in a worker. */
  crew?: 'mail' | 'long';
  input: Input;
  output: Output;
  /** Overrules the audit's settings. */
  audit?: 'always' | 'never';
  /** Reads what an edit or a delete is about to change, for its audit record. */
  before?(context: ContextOf<In>, input: z.output<Input>): Promise<unknown>;
  run(context: ContextOf<In>, input: z.output<Input>): Promise<z.output<Output>>;
}

/** A configuration's overrides are inside `run`, so they also hold where one operation calls another. */
export function defineOperation<Input extends z.ZodType, Output extends z.ZodType, In extends OperationScope = 'store'>(
  operation: Operation<Input, Output, In>,
): Operation<Input, Output, In> {
  return {
    ...operation,
    run: (context, input) => runWithOverrides(operation, context, input) as Promise<z.output<Output>>,
  };
}

export const onlyReads = ({ route, asks }: Operation): boolean => asks ?? route?.startsWith('GET ') === true;
