const MOST_CAUSES = 5;
const ADDRESS_WITH_USER = /\b([a-z][a-z\d+.-]{0,20}:\/\/)[^\s/]*@/gi;
const ADDRESS_WITH_QUERY = /\b(https?:\/\/[^\s?"']*)\?[^\s"']+/gi;
const QUERY_PARAMETERS = /\nparams: [\s\S]*/;
// Only PostgreSQL's "data exceptions" quote the value that they could not take.
const DATA_EXCEPTION = /^22\w{3}$/;

export interface SafeError {
  type: string;
  message: string;
  code?: string;
  stack?: string;
  cause?: SafeError;
}

/** Without what Drizzle appends of a query's values, and without the password or the query of any address. */
export function safeText(text: string): string {
  return text.replace(QUERY_PARAMETERS, '').replace(ADDRESS_WITH_USER, '$1…@').replace(ADDRESS_WITH_QUERY, '$1?…');
}

/** Drizzle's wrapper quotes the query's parameters, which can be password hashes and addresses. */
export function withoutParameters(error: Error): Error {
  return 'params' in error && error.cause instanceof Error ? error.cause : error;
}

/** Keeps only the fields that are named here: others can hold a refused row, or a request with its headers. */
export function safeError(thrown: unknown, depth = 0): SafeError {
  if (!(thrown instanceof Error)) return { type: typeof thrown, message: safeText(String(thrown)) };
  const error = withoutParameters(thrown);
  const code = 'code' in error && typeof error.code === 'string' ? error.code : undefined;
  const message = safeText(DATA_EXCEPTION.test(code ?? '') ? error.message.replace(/"[\s\S]*"/, '"…"') : error.message);
  // The wrapper's frames are the ones that lead to the caller.
  const frames = thrown.stack?.replace(thrown.message, '').match(/^ {4}at .*$/gm);
  const cause = error.cause !== undefined && depth < MOST_CAUSES ? safeError(error.cause, depth + 1) : undefined;
  return { type: error.name, message, code, stack: frames?.join('\n'), cause };
}

/** One line, for an error that is kept or shown. */
export function describeError(thrown: unknown): string {
  const parts: string[] = [];
  for (let error: SafeError | undefined = safeError(thrown); error; error = error.cause)
    parts.push(error.message || (error.code ?? error.type));
  return parts.join(': ');
}
