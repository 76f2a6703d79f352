import { Liquid, type LiquidOptions } from 'liquidjs';
import type { Template } from './kinds';
import { mailParts } from './parts';

const LIMITS = { milliseconds: 500, allocated: 2_000_000, output: 1_000_000 };

export const MOST_TEMPLATE_LENGTH = 20_000;

// The time limit is checked between tags only, so a filter that runs an expression for each item would escape it.
const FILTERS = new Set(
  `append capitalize default divided_by downcase escape first join last map minus modulo newline_to_br plus prepend raw
   reverse round size split strip times truncate truncatewords upcase url_encode where`.split(/\s+/),
);

function engineWith(options: LiquidOptions): Liquid {
  const engine = new Liquid({
    // With these given, the library never looks at the file system.
    templates: Object.assign(Object.create(null), mailParts),
    relativeReference: false,
    ownPropertyOnly: true,
    strictFilters: true,
    parseLimit: 10 * MOST_TEMPLATE_LENGTH,
    memoryLimit: LIMITS.allocated,
    ...options,
  });
  for (const name of Object.keys(engine.filters)) if (!FILTERS.has(name)) delete engine.filters[name];
  return engine;
}

const engines = { subject: engineWith({}), body: engineWith({ outputEscape: 'escape' }) };

export class TemplateFault extends Error {
  constructor(
    readonly part: keyof Template,
    message: string,
  ) {
    super(message);
  }
}

/** A shipped template has no time limit, so a busy machine cannot lose a mail. */
export function fillTemplate(template: Template, variables: object, isShipped = false): Template {
  const fill = (part: keyof Template): string => {
    try {
      const filled: string = engines[part].parseAndRenderSync(
        template[part],
        { ...variables },
        { renderLimit: isShipped ? Number.POSITIVE_INFINITY : LIMITS.milliseconds },
      );
      if (filled.length > LIMITS.output) throw new Error('output limit exceeded');
      return filled.replaceAll('\0', '').toWellFormed();
    } catch (error) {
      throw new TemplateFault(part, (error as Error).message.slice(0, 200));
    }
  };
  return { subject: fill('subject').replace(/\s+/g, ' ').trim().slice(0, 250).toWellFormed(), body: fill('body') };
}
