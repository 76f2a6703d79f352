import { clsx } from 'clsx';
import type { ReactNode } from 'react';
import type { OptionGroup } from './variant-choices';

interface OptionPickerProps {
  group: OptionGroup;
  chosen: string | undefined;
  /** Why a value cannot be bought together with the other groups' choices, if it cannot. */
  obstacleTo(value: string): string | undefined;
  onChange(): void;
}

/** A value that cannot be bought stays choosable, or some combinations could never be reached. */
export function OptionPicker({ group, chosen, obstacleTo, onChange }: OptionPickerProps): ReactNode {
  return (
    <fieldset onChange={onChange} className="min-w-0">
      <legend className="mb-2 font-medium text-sm">{group.name}</legend>
      <div className="flex flex-wrap gap-2">
        {group.choices.map(({ value, label }) => {
          const obstacle = obstacleTo(value);
          return (
            <label
              key={value}
              className={clsx(
                'relative flex min-h-11 min-w-12 items-center justify-center rounded-button border border-edge px-4 py-1.5 text-sm',
                'hover:border-ink has-checked:border-ink has-checked:bg-ink has-checked:text-page',
                obstacle && 'border-dashed text-muted line-through',
              )}
            >
              <input
                type="radio"
                name={group.field}
                value={value}
                defaultChecked={value === chosen}
                className="absolute inset-0 size-full cursor-pointer appearance-none rounded-button"
              />
              {label}
              {obstacle && <span className="sr-only">, {obstacle}</span>}
            </label>
          );
        })}
      </div>
    </fieldset>
  );
}
