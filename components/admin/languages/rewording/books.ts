import { listMallRewordings, resetMallString, rewordMallString } from '@/lib/engine/tenancy/rewordings/mall-rewordings';
import { listRewordings, resetString, rewordString } from '@/lib/engine/tenancy/rewordings/store-rewordings';

/** By their addresses under `/admin`. */
export const books = {
  rewordings: { list: listRewordings, reword: rewordString, reset: resetString },
  'mall-rewordings': { list: listMallRewordings, reword: rewordMallString, reset: resetMallString },
};

export type Book = keyof typeof books;
