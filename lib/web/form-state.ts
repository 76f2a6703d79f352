/** What a form's action answers. It holds no server code, so client components may import it. */
export interface FormState {
  status: 'idle' | 'done' | 'failed';
  /** For the form as a whole. */
  message?: string;
  /** By field name. */
  errors: Record<string, string>;
  /** What was typed, so that a refused form comes back filled in. Passwords are left out. */
  values: Record<string, string>;
}

export const idleForm: FormState = { status: 'idle', errors: {}, values: {} };
