const segmentsOf = (path: string): string[] => path.split('/').slice(1);
const parameterIn = (segment: string): string | undefined => /^\{(\w+)\}$/.exec(segment)?.[1];

export const parametersOf = (path: string): string[] => segmentsOf(path).flatMap((part) => parameterIn(part) ?? []);

/** What stands in the pattern's braces, if it takes these segments. */
export function matchPath(pattern: string, segments: string[]): Record<string, string> | undefined {
  const parts = segmentsOf(pattern);
  if (parts.length !== segments.length || parts.some((part, at) => !parameterIn(part) && part !== segments[at]))
    return undefined;
  return Object.fromEntries(
    parts.flatMap((part, at) => {
      const name = parameterIn(part);
      return name ? [[name, segments[at] ?? '']] : [];
    }),
  );
}

/** The first pattern takes every address of the second, which would then never be reached. */
export const covers = (first: string, second: string): boolean => matchPath(first, segmentsOf(second)) !== undefined;
