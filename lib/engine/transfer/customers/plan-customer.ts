import { randomUUID } from 'node:crypto';
import { isOldHash } from '@/lib/engine/access/old-passwords';
import { type CustomValues, changedValues } from '@/lib/engine/fields/values';
import { birthDate as birthDateField } from '@/lib/engine/segments/tags/value-input';
import type { ImportRun } from '@/lib/engine/transfer/import-run';
import type { CustomerDraft } from './drafts';
import type { Group, Groups } from './groups';
import { type PlannedAddress, planAddresses, usableAddresses } from './plan-addresses';
import { mustSpareSiblings, type StoredCustomer, type StoredPeople } from './stored-customers';
import { fitted } from './tidy-address';

type Profile = Pick<CustomerDraft, 'birthDate' | 'gender'>;

/** An optional field is there only where it changes something. */
export interface PlannedCustomer extends Profile, Pick<CustomerDraft, 'row' | 'email' | 'language' | 'createdAt'> {
  id: string;
  stored: StoredCustomer | undefined;
  firstName: string;
  lastName: string;
  group?: Group;
  passwordHash?: string;
  customFields?: CustomValues;
  addresses: PlannedAddress[];
  consent?: 'subscribed' | 'unsubscribed';
}

export const changesAccount = ({ stored, firstName, lastName, group, customFields }: PlannedCustomer): boolean =>
  !stored ||
  firstName !== stored.firstName ||
  lastName !== stored.lastName ||
  group !== undefined ||
  customFields !== undefined;

export function planCustomer(
  run: ImportRun,
  draft: CustomerDraft,
  people: StoredPeople,
  groups: Groups,
): PlannedCustomer {
  const { row, email, language, createdAt } = draft;
  const stored = people.customers.get(email);
  const name = {
    firstName: fitted(run, row, draft.firstName, 100) || (stored?.firstName ?? ''),
    lastName: fitted(run, row, draft.lastName, 100) || (stored?.lastName ?? ''),
  };
  const addresses = planAddresses(run, row, usableAddresses(run, draft, name), stored?.addresses ?? []);
  return {
    ...{ row, email, stored, id: stored?.id ?? randomUUID(), ...name },
    ...(!stored && {
      language: language && /^[a-z]{2,3}(-[A-Za-z]{2,4})?$/.test(language) ? language : undefined,
      createdAt: createdAt && createdAt <= run.context.now && createdAt.getTime() > 0 ? createdAt : undefined,
      passwordHash: firstPassword(run, draft),
    }),
    group: groups.choose(row, fitted(run, row, draft.group, 100), stored?.groupId),
    customFields: changedValues(stored?.customFields, draft.customFields),
    addresses: stored ? addressesOfStored(run, row, stored, addresses) : addresses,
    ...profileChanges(run, draft, stored),
    consent: consentChange(run, draft, people),
  };
}

function firstPassword(run: ImportRun, { row, passwordHash = '' }: CustomerDraft): string | undefined {
  const hash = passwordHash.trim();
  if (!hash) return void run.findings.warnOnce(row, 'noPassword');
  if (!isOldHash(hash)) return void run.findings.warnOnce(row, 'unknownHash');
  // Whoever wrote the file may know the password, which would outlast a key, and open the account at every sibling.
  if (run.starter.isApiKey) return void run.findings.warnOnce(row, 'passwordsByKey');
  return mustSpareSiblings(run) ? void run.findings.warnOnce(row, 'sharedPasswords') : hash;
}

function addressesOfStored(
  run: ImportRun,
  row: number,
  stored: StoredCustomer,
  addresses: PlannedAddress[],
): PlannedAddress[] {
  const unchanged = addresses.filter(({ outcome }) => outcome === 'unchanged');
  if (unchanged.length === addresses.length) return addresses;
  if (mustSpareSiblings(run)) {
    run.findings.warnOnce(row, 'sharedAddresses');
    return unchanged;
  }
  if (stored.isInUse) run.findings.warnOnce(row, 'accountInUse');
  return addresses;
}

function profileChanges(run: ImportRun, draft: CustomerDraft, stored: StoredCustomer | undefined): Profile {
  const { findings, context } = run;
  const { row, gender } = draft;
  const birthDate = draft.birthDate ? birthDateField.safeParse(draft.birthDate).data : undefined;
  if (draft.birthDate && !birthDate) findings.warnOnce(row, 'badBirthDate', { value: draft.birthDate });
  if (!birthDate && !gender) return {};
  // Asked before they are compared, or the counts would tell what is stored.
  if (!run.may({ panel: 'segments', right: 'edit' })) {
    findings.warnOnce(row, 'mayNotSetTags');
    return {};
  }
  const { usesCustomerTags, asksBirthDate, asksGender } = context.store;
  if (!usesCustomerTags || (birthDate && !asksBirthDate) || (gender && !asksGender)) findings.warnOnce(row, 'tagsOff');
  return {
    birthDate: birthDate === stored?.birthDate ? undefined : birthDate,
    gender: gender === stored?.gender ? undefined : gender,
  };
}

function consentChange(run: ImportRun, draft: CustomerDraft, people: StoredPeople): PlannedCustomer['consent'] {
  const { row, email, acceptsNewsletter, hasUnsubscribed } = draft;
  if (!acceptsNewsletter && !hasUnsubscribed) return undefined;
  if (!run.may({ panel: 'mailings', right: 'edit' })) return void run.findings.warnOnce(row, 'mayNotSubscribe');
  const [stored, status = 'none'] = [people.customers.get(email), people.consents.get(email)];
  // What someone has told this store is newer than the file.
  if (hasUnsubscribed) return status === 'none' ? 'unsubscribed' : undefined;
  if (status === 'unsubscribed' || stored?.hasUnsubscribed) return void run.findings.warnOnce(row, 'staysUnsubscribed');
  if (status === 'subscribed') return undefined;
  return stored?.isForeign ? void run.findings.warnOnce(row, 'siblingsCustomer') : 'subscribed';
}
