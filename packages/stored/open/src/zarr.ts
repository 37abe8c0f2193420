// What is the same for a Zarr store on disk and on a server: telling its nodes, and opening their arrays.
import { attempt, show } from '@ndkit/core-checks';
import type { Chunked } from '@ndkit/core-storage';
import { type ArrayClass, type Fields, storedZarr, type ZarrNode, type ZarrStore } from '@ndkit/core-zarr';
import { type Arrays, collect, type Member } from './members.js';

/** The files that make a folder a Zarr array or group. */
export const METADATA_FILES = ['zarr.json', '.zmetadata', '.zarray', '.zgroup'];

/** Gives the fields in a metadata file of some folder, or `undefined` if there is none. */
export type FieldReader = (name: string) => Promise<Fields | undefined>;

export interface Node extends ZarrNode {
  readonly isArray: boolean;
}

/** An array that was found, or why what is at its path cannot be read. */
export type Found = readonly [path: string, node: ZarrNode | Error];

export const nodeOfVersion3 = (fields: Fields): Node => ({
  version: 3,
  fields,
  attributes: fields.attributes,
  isArray: fields.node_type !== 'group',
});

export async function readNodeOfVersion2(readFields: FieldReader): Promise<Node | undefined> {
  const array = await readFields('.zarray');
  const fields = array ?? (await readFields('.zgroup'));
  return fields && { version: 2, fields, attributes: await readFields('.zattrs'), isArray: array !== undefined };
}

export async function readNode(readFields: FieldReader): Promise<Node | undefined> {
  const fields = await readFields('zarr.json');
  return fields ? nodeOfVersion3(fields) : readNodeOfVersion2(readFields);
}

export type Access = Pick<Chunked, 'whyReadOnly' | 'writes'> & { readonly store: ZarrStore };

/** Each array gets a store of its own, so that no name passes through zarrita, which would take it for a URL. */
export async function openFound(
  root: Node,
  found: readonly Found[],
  accessTo: (path: string) => Access,
): Promise<Arrays> {
  // Only a program that meets a Zarr store loads this.
  const zarrita = await import('zarrita');
  const open = (path: string, node: ZarrNode | Error): Member[1] => {
    if (node instanceof Error) throw node;
    const { store, ...access } = accessTo(path);
    return storedZarr(zarrita.Array as unknown as ArrayClass, store, node, access);
  };
  if (root.isArray) return collect([['', open('', root)]], root.attributes);
  const members = found.map(([path, node]): Member => {
    const array = attempt(() => open(path, node));
    if (array instanceof Error) array.message = `In ${show(path)}: ${array.message}`;
    return [path, array];
  });
  return collect(
    members.sort(([a], [b]) => (a < b ? -1 : 1)),
    root.attributes,
  );
}
