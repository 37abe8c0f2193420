import type { Endpoint } from '@ndkit/core-sources';
import { splitPath } from './members.js';

/** The URL of a relative path in a folder. */
export function below(folder: Endpoint, path: string): Endpoint {
  return folder.at([folder.path.replace(/\/$/, ''), ...splitPath(path).map(encodeURIComponent)].join('/'));
}

export const parentOf = (file: Endpoint): Endpoint => file.at(file.path.slice(0, file.path.lastIndexOf('/') + 1));
