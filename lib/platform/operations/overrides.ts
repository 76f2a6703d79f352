import type { MallContext, Operation, StoreContext } from './define';

type Run = (input: unknown) => Promise<unknown>;

/** What a configuration puts around an operation, or in its place. */
export interface Override {
  /** The operation's. */
  name: string;
  replaces: boolean;
  run(context: StoreContext | MallContext, input: unknown, next: Run): Promise<unknown>;
}

/** By name, the outermost first. An operation of the configuration's own is here even with none. */
let chains = new Map<string, Override[]>();

export function registerOverrides(overrides: Override[], ownOperations: Operation[]): void {
  chains = new Map(ownOperations.map(({ name }) => [name, []]));
  for (const override of overrides.toSorted((a, b) => Number(a.replaces) - Number(b.replaces)))
    chains.set(override.name, [...(chains.get(override.name) ?? []), override]);
}

/**
 * Runs an operation's body inside whatever the configuration has put around it. An answer that is not Galleria's own is
 * checked against the schema while the transaction can still be rolled back.
 */
export function runWithOverrides(
  operation: Operation,
  context: StoreContext | MallContext,
  input: unknown,
): Promise<unknown> {
  const chain = chains.get(operation.name);
  if (!chain) return operation.run(context, input);
  const from =
    (at: number): Run =>
    async (given) =>
      chain[at] ? chain[at].run(context, given, from(at + 1)) : operation.run(context, given);
  return from(0)(input).then((output) => checked(operation, output));
}

function checked({ name, output: schema }: Operation, output: unknown): unknown {
  const { success, data, error } = schema.safeParse(output);
  if (success) return data;
  const faults = error.issues.map(({ path, message }) => `${path.join('.') || 'the whole'} (${message})`);
  throw new Error(`The configuration's answer for "${name}" does not fit the operation's output: ${faults.join(', ')}`);
}
