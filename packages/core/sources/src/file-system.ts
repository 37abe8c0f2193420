import { nodeModule } from '@ndkit/core-runtime';
import type { Stats } from './changes.js';

interface FileStats extends Stats {
  readonly mode: number;
  readonly uid: number;
  readonly gid: number;
  isFile(): boolean;
  isDirectory(): boolean;
  isSymbolicLink(): boolean;
}

export type Move = (file: number, bytes: Uint8Array, at: number, length: number, position: number) => number;
export type MoveLater = (...args: [...Parameters<Move>, (error: Error | null, count: number) => void]) => void;

/** The part of Node's `fs` that is used. */
interface FileSystem {
  openSync(path: string, flags: string, mode?: number): number;
  closeSync(file: number): void;
  statSync(path: string): FileStats;
  statSync(path: string, options: { throwIfNoEntry: false }): FileStats | undefined;
  lstatSync(path: string, options: { throwIfNoEntry: false }): FileStats | undefined;
  fstatSync(file: number): FileStats;
  readdirSync(path: string): string[];
  mkdirSync(path: string, options: { recursive: true }): void;
  readlinkSync(path: string): string;
  realpathSync: { native(path: string): string };
  fchmodSync(file: number, mode: number): void;
  fchownSync(file: number, owner: number, group: number): void;
  fsyncSync(file: number): void;
  ftruncateSync(file: number, size: number): void;
  writeFileSync(file: number, bytes: Uint8Array | string): void;
  renameSync(from: string, to: string): void;
  rmSync(path: string, options: { force: boolean }): void;
  readSync: Move;
  writeSync: Move;
  read: MoveLater;
  write: MoveLater;
}

/** The part of Node's `path` that is used. */
interface Paths {
  resolve(...parts: string[]): string;
  join(...parts: string[]): string;
  dirname(path: string): string;
  basename(path: string): string;
  readonly sep: string;
}

function requireNode<Module>(name: string): Module {
  const module = nodeModule<Module>(name);
  if (!module) throw new TypeError('There are no paths here. Pass a URL or a File.');
  return module;
}

export const fileSystem = (): FileSystem => requireNode('fs');
export const paths = (): Paths => requireNode('path');
