/** Of a backup that is sent through the browser. The command line has no limit. */
export const MOST_UPLOAD_MEGABYTES = 20 * 1024;
