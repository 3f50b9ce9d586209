import { dirname } from 'node:path';

/** The project's own folder. */
export const ROOT: string = dirname(import.meta.dirname);
