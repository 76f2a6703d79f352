import { requiredText } from '@/lib/platform/operations/fields';

/** Kept as a browser would write it, so that what was checked is what is used. */
export const outsideUrl = requiredText(2000)
  .refine((text) => /^https?:\/\//i.test(text) && URL.canParse(text), { error: 'webAddress', abort: true })
  .refine((text) => !new URL(text).username && !new URL(text).password, { error: 'addressWithLogin', abort: true })
  .overwrite((text) => URL.parse(text)?.href ?? text);
