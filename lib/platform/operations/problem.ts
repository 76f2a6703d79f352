import type { MessageKey, Messages, MessageValues, Translator } from '@/lib/platform/i18n/messages';
import { say, type Words } from '@/lib/platform/i18n/words';

export type ProblemCode = keyof Messages['problems'];
export type ValidationKey = keyof Messages['validation'];

export const statuses: Record<ProblemCode, number> = {
  unauthenticated: 401,
  invalid_credentials: 401,
  code_required: 401,
  invalid_code: 401,
  forbidden: 403,
  sign_on_refused: 403,
  not_found: 404,
  store_not_found: 404,
  method_not_allowed: 405,
  conflict: 409,
  slug_taken: 409,
  email_taken: 409,
  out_of_stock: 409,
  price_changed: 409,
  coupon_unavailable: 409,
  gift_card_changed: 409,
  cart_closed: 409,
  cart_changed: 409,
  needs_product: 409,
  taken: 409,
  last_super_user: 409,
  role_in_use: 409,
  in_use: 409,
  wrong_state: 409,
  refund_refused: 409,
  request_in_progress: 409,
  request_interrupted: 409,
  too_large: 413,
  idempotency_key_reused: 422,
  invalid_input: 422,
  malformed_json: 422,
  invalid_image: 422,
  cart_empty: 422,
  cart_full: 422,
  total_too_large: 422,
  text_too_long: 422,
  job_failed: 422,
  link_expired: 422,
  refused: 422,
  rate_limited: 429,
  locked_out: 429,
  bad_signature: 400,
  internal_error: 500,
  gateway_failed: 502,
  hook_failed: 502,
  provider_failed: 502,
  unavailable: 503,
  maintenance: 503,
};

export const MOST_ISSUES = 50;

export interface FieldIssue {
  /** The path into the input, such as `variants.0.price`. */
  field: string;
  key: ValidationKey;
  values?: MessageValues;
  /** A configuration's own, in place of the key's message. */
  words?: Words;
}

interface ProblemOptions {
  /** The input field that the problem's own message belongs beside. */
  field?: string;
  /** Says more than the code's own message. */
  reason?: MessageKey;
  /** The same, from a configuration. */
  words?: Words;
  /** Commits what the operation has written, such as the count of a failed sign-in. */
  keepsWrites?: boolean;
  values?: MessageValues;
  issues?: FieldIssue[];
  /** Facts for programs, sent as further members of the HTTP problem or kept as a failed job's result. */
  details?: Record<string, unknown>;
}

/** An expected failure. It rolls the transaction back and becomes a message beside a field or an HTTP problem. */
export class Problem extends Error {
  override readonly name = 'Problem';
  readonly status: number;

  constructor(
    readonly code: ProblemCode,
    readonly options: ProblemOptions = {},
  ) {
    super([code, ...(options.issues ?? []).map(({ field, key }) => `${field}: ${key}`)].join(', '));
    this.status = statuses[code];
  }

  describe(t: Translator): string {
    if (this.options.words) return say(this.options.words, t);
    return t(this.options.reason ?? `problems.${this.code}`, this.options.values);
  }

  describeFields(t: Translator): { field: string; message: string }[] {
    const { field, issues = [] } = this.options;
    if (field) return [{ field, message: this.describe(t) }];
    return issues.map((issue) => ({
      field: issue.field,
      message: issue.words ? say(issue.words, t) : t(`validation.${issue.key}`, issue.values),
    }));
  }
}

/** By name, because each of Next.js's bundles has its own copy of the class. */
export function isProblem(error: unknown, code?: ProblemCode): error is Problem {
  return error instanceof Error && error.name === 'Problem' && (!code || (error as Problem).code === code);
}

export function invalidField(field: string, key: ValidationKey, values?: MessageValues): Problem {
  return new Problem('invalid_input', { issues: [{ field, key, values }] });
}

export function refuseIssues(issues: FieldIssue[]): void {
  if (issues.length > 0) throw new Problem('invalid_input', { issues: issues.slice(0, MOST_ISSUES) });
}

export function unknownFields(fields: string[]): Problem {
  const issues = fields.slice(0, MOST_ISSUES).map((field): FieldIssue => ({ field, key: 'unknownField' }));
  return new Problem('invalid_input', { issues });
}

export function found<T>(value: T | null | undefined): T {
  if (value === undefined || value === null) throw new Problem('not_found');
  return value;
}

/** The thing is there, but has moved on, or has not come far enough, for what was asked. */
export function wrongState(reason: keyof Messages['refusals'], values?: MessageValues): Problem {
  return new Problem('wrong_state', { reason: `refusals.${reason}`, values });
}

export function inUse(reason: keyof Messages['refusals']): Problem {
  return new Problem('in_use', { reason: `refusals.${reason}` });
}

export function slugTaken(slug: string): Problem {
  return new Problem('slug_taken', { field: 'slug', values: { slug } });
}
