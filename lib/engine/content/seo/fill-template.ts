export const templateVariables = ['name', 'category', 'manufacturer', 'model', 'description', 'store'] as const;
export type TemplateFacts = Partial<Record<(typeof templateVariables)[number], string | null>>;

const VARIABLE = /\$([a-z]+)/gi;
/** Splits before each separator, which so stays with the part that follows it. */
const BEFORE_SEPARATOR = /(?=\s[|·•–—-]\s|,\s)/;
const LEADING_SEPARATOR = /^\s?[|·•–—,-]\s/;

export const variablesIn = (template: string): string[] =>
  [...template.matchAll(VARIABLE)].map(([, name = '']) => name);

/** A part whose variables are all empty is left out with its separator, so `$name | $model` never ends in a bar. */
export function fillTemplate(template: string, facts: TemplateFacts): string {
  const factOf = (name: string): string => facts[name as keyof TemplateFacts] ?? '';
  return template
    .split(BEFORE_SEPARATOR)
    .filter((part) => variablesIn(part).length === 0 || variablesIn(part).some(factOf))
    .join('')
    .replace(LEADING_SEPARATOR, '')
    .replace(VARIABLE, (_, name: string) => factOf(name))
    .replace(/\s+/g, ' ')
    .trim();
}
