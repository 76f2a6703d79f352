import { customChangesOf } from '@/lib/engine/transfer/custom-samples';
import type { ImportRun } from '@/lib/engine/transfer/import-run';
import type { FieldChange } from '@/lib/engine/transfer/tally';
import { addressLines } from '@/lib/platform/i18n/address-lines';
import { readerOf } from '@/lib/platform/i18n/messages';
import type { Groups } from './groups';
import { changesAccount, type PlannedCustomer } from './plan-customer';

const nameOf = ({ firstName, lastName }: { firstName: string; lastName: string }): string =>
  `${firstName} ${lastName}`.trim();

function outcomeOf(plan: PlannedCustomer): 'created' | 'changed' | 'unchanged' {
  const { stored, addresses, birthDate, gender, consent } = plan;
  if (!stored) return 'created';
  const changesMore = birthDate || gender || consent || addresses.some(({ outcome }) => outcome !== 'unchanged');
  return changesAccount(plan) || changesMore ? 'changed' : 'unchanged';
}

export function countCustomer(run: ImportRun, plan: PlannedCustomer, groups: Groups): void {
  const { tally } = run;
  const outcome = outcomeOf(plan);
  if (outcome === 'unchanged') tally.count('customers', outcome);
  else
    tally.show('customers', outcome, () => ({
      row: plan.row,
      label: plan.email,
      changes: changesOf(run, plan, groups),
    }));
  for (const address of plan.addresses) tally.count('addresses', address.outcome);
  if (plan.consent === 'subscribed') tally.count('subscribers', 'created');
}

function changesOf({ context }: ImportRun, plan: PlannedCustomer, groups: Groups): FieldChange[] {
  const { t, language } = readerOf(context);
  const { stored, group, birthDate, gender, consent, passwordHash } = plan;
  const day = new Intl.DateTimeFormat(language, { dateStyle: 'medium', timeZone: 'UTC' });
  const changes: (FieldChange | '' | undefined)[] = [
    { field: 'fullName', from: stored && nameOf(stored), to: nameOf(plan) },
    ...plan.addresses
      .filter(({ outcome }) => outcome !== 'unchanged')
      .slice(0, 3)
      .map(({ address }): FieldChange => {
        const lines = addressLines({ ...address, firstName: '', lastName: '' }, language);
        return { field: 'address', to: lines.join(', ') };
      }),
    group && { field: 'group', from: groups.nameOf(stored?.groupId), to: group.name },
    ...customChangesOf(context, 'customer', stored?.customFields, { ...stored?.customFields, ...plan.customFields }),
    birthDate && { field: 'birthDate', to: day.format(new Date(birthDate)) },
    gender && { field: 'gender', to: t(`import.people.${gender}`) },
    consent && { field: 'newsletter', to: t(`import.people.${consent}`) },
    passwordHash && { field: 'password', to: t('import.people.oldPassword') },
  ];
  return changes.flatMap((change) => (change && change.to !== (change.from ?? '') ? change : []));
}
