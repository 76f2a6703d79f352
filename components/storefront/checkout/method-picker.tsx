import type { ReactNode } from 'react';
import type { FormState } from '@/lib/web/form-state';

export interface Method {
  code: string;
  name: string;
  price?: string;
  instructions?: string;
}

interface MethodPickerProps {
  name: string;
  methods: Method[];
  /** The first method, unless given. */
  suggested?: string | null;
  state: FormState;
}

export function MethodPicker({ name, methods, suggested, state }: MethodPickerProps): ReactNode {
  const chosen = state.values[name] ?? suggested ?? methods[0]?.code;
  return (
    <div className="space-y-2">
      {methods.map((method) => (
        <label
          key={method.code}
          className="flex cursor-pointer gap-3 rounded-control border border-edge p-4 has-checked:border-accent has-checked:bg-accent/5"
        >
          <input
            type="radio"
            name={name}
            value={method.code}
            defaultChecked={method.code === chosen}
            className="mt-1 size-4 shrink-0"
          />
          <span className="grow">
            <span className="font-medium">{method.name}</span>
            {method.instructions && <span className="mt-0.5 block text-muted text-sm">{method.instructions}</span>}
          </span>
          <span className="shrink-0">{method.price}</span>
        </label>
      ))}
      {state.errors[name] && <p className="text-danger text-sm">{state.errors[name]}</p>}
    </div>
  );
}
