import type { ReactNode } from 'react';
import { Checkbox } from '@/components/ui/checkboxes';
import { type Choice, SelectField, TextArea, TextField } from '@/components/ui/fields';
import type { FormState } from '@/lib/web/form-state';

/** One thing that a form asks for, as plain data. */
export interface ControlDescription {
  name: string;
  label: string;
  hint?: string;
  autoComplete?: string;
  type?: 'email' | 'password' | 'date' | 'checkbox' | 'multiline';
  /** Makes it a list to choose from. */
  choices?: Choice[];
  inputMode?: 'numeric' | 'decimal';
  /** True unless given. */
  required?: boolean;
  minLength?: number;
  maxLength?: number;
  min?: string;
  max?: string;
  /** What it holds at first. */
  known?: string;
}

type ControlProps = ControlDescription & { state: FormState; className?: string };

export function Control({ state, known, choices, type, ...described }: ControlProps): ReactNode {
  const control = { required: true, ...described, error: state.errors[described.name] };
  const typed = state.values[described.name];
  // A box that is not ticked sends nothing, which must not bring back what was known.
  if (type === 'checkbox')
    return (
      <Checkbox
        {...control}
        className={`text-sm ${control.className ?? ''}`}
        defaultChecked={(state.status === 'idle' ? (typed ?? known) : typed) === 'on'}
      />
    );
  const defaultValue = typed ?? known;
  if (choices) return <SelectField {...control} {...{ defaultValue, choices }} />;
  if (type === 'multiline') return <TextArea {...control} defaultValue={defaultValue} />;
  return <TextField {...control} {...{ defaultValue, type }} />;
}
