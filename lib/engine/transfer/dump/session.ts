import { constantIn } from './expressions';
import { dumpLimits } from './limits';
import type { Query } from './queries';
import type { Scanner } from './scanner';
import { type Token, Unfollowable } from './tokens';

/** What a dump's statements leave switched on. By it, one that was cut off between two statements is known. */
export class Session {
  holdsLocks = false;
  /** The variables, such as `@old_sql_mode`, in which a setting is kept that has not been restored. */
  readonly saved = new Set<string>();

  /** From after the word SET. */
  readSet(scanner: Scanner, query: Query): void {
    for (const item of scanner.list(() => scanner.until(','))) {
      const sign = item.findIndex(({ kind, text }) => kind === 'symbol' && text.endsWith('='));
      const [name = '', value] = [item[sign - 1]?.text, item.slice(sign + 1)];
      for (const { text } of value) this.saved.delete(text);
      if (/^(@@)?sql_mode$/.test(name)) setMode(scanner, query, value);
      else if (/^@old_(sql_mode|sql_notes|character_set_client)$/.test(name)) this.saved.add(name);
      else if (/^@\w/.test(name)) setVariable(name, value, query);
    }
  }
}

function setMode(scanner: Scanner, { dump }: Query, value: Token[]): void {
  const mode = value.map(({ text }) => text.toLowerCase()).join();
  scanner.hasBackslashEscapes = !mode.includes('no_backslash_escapes');
  dump.keepsZeroSerials = mode.includes('no_auto_value_on_zero');
}

/** One that cannot be worked out is forgotten, so a statement that uses it is reported. */
function setVariable(name: string, tokens: Token[], query: Query): void {
  const { variables } = query.dump;
  try {
    const value = constantIn(tokens, query);
    if (variables.size >= dumpLimits.operators || (value ?? '').length > 255) throw new Unfollowable();
    variables.set(name, value);
  } catch (error) {
    if (!(error instanceof Unfollowable)) throw error;
    variables.delete(name);
  }
}
