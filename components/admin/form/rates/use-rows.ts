import { use, useRef, useState } from 'react';
import { MarkEdited } from '@/components/admin/form/form-frame';

export interface Row<Value> {
  /** Its controls' names begin with this. It stays the same when other rows go, so an error keeps its place. */
  path: string;
  stored?: Value;
}

interface Rows<Value> {
  rows: Row<Value>[];
  add(): void;
  remove(row: Row<Value>): void;
  moveUp(row: Row<Value>): void;
}

/** Starts with one blank row if none is stored. */
export function useRows<Value>(name: string, values: Value[]): Rows<Value> {
  const markEdited = use(MarkEdited);
  const pathAt = (at: number): string => `${name}.row${at}`;
  const [rows, setRows] = useState<Row<Value>[]>(() =>
    values.length > 0 ? values.map((stored, at) => ({ path: pathAt(at), stored })) : [{ path: pathAt(0) }],
  );
  const made = useRef(rows.length);
  const change = (next: Row<Value>[]): void => {
    markEdited();
    setRows(next);
  };
  const without = (row: Row<Value>): Row<Value>[] => rows.filter((other) => other !== row);
  return {
    rows,
    add: () => change([...rows, { path: pathAt(made.current++) }]),
    remove: (row) => change(without(row)),
    moveUp: (row) => change(without(row).toSpliced(rows.indexOf(row) - 1, 0, row)),
  };
}
