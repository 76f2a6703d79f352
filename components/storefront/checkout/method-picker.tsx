import type { ReactNode } from 'react';
import { badge } from '@/components/storefront/styles';

export interface MethodChoice {
  code: string;
  name: string;
  description: string;
  price?: string;
  badge?: string;
}

export interface MethodOffer {
  choices: MethodChoice[];
  chosen: string | null;
}

interface MethodPickerProps extends MethodOffer {
  name: string;
  error?: string;
}

export function MethodPicker({ name, choices, chosen, error }: MethodPickerProps): ReactNode {
  return (
    // With other choices the buttons start afresh, in case the checked one has gone.
    <div key={choices.map(({ code }) => code).join()} className="space-y-2">
      {choices.map(({ code, ...method }) => (
        <label
          key={code}
          className="flex cursor-pointer gap-3 rounded-control border border-edge p-4 has-checked:border-accent has-checked:bg-accent/5"
        >
          <input
            type="radio"
            name={name}
            value={code}
            defaultChecked={code === chosen}
            className="mt-1 size-4 shrink-0"
          />
          <span className="min-w-0 grow">
            <span className="me-2 font-medium">{method.name}</span>
            {method.badge && <span className={badge}>{method.badge}</span>}
            {method.description && (
              <span className="mt-0.5 block whitespace-pre-line text-muted text-sm">{method.description}</span>
            )}
          </span>
          <span className="shrink-0">{method.price}</span>
        </label>
      ))}
      {error && <p className="text-danger text-sm">{error}</p>}
    </div>
  );
}
