export { confirmImport, getImport, listImports, startImport } from './imports';
export { runImport } from './run-import';
