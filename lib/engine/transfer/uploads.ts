/** Where an import's file is kept, so that a dry run can be repeated and confirmed. */
export const uploadKey = (upload: string): string => `imports/${upload}`;
