import { deepmerge } from 'deepmerge-ts';

type Intersection<Union> = (Union extends unknown ? (each: Union) => void : never) extends (all: infer All) => void
  ? All
  : never;

/** Typed as an intersection: the library's own type for this many files is past what the compiler will work out. */
export const mergeFiles = <Files extends object[]>(...files: Files): Intersection<Files[number]> =>
  deepmerge(...(files as object[])) as Intersection<Files[number]>;
