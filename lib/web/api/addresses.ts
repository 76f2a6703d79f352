export const API_PATH = '/api/v1';
export const DOCUMENT_PATH = `${API_PATH}/openapi.json`;
/** Beside the API and not under it, where a page's scripts and forms would be sandboxed. */
export const REFERENCE_PATH = '/api/reference';
