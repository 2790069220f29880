import { createReadStream, createWriteStream } from 'node:fs';
import { type FileHandle, mkdtemp, open, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import type { Source } from '../shared/x12/chunks.js';
import { UsageError } from './usage-error.js';

export interface OpenFile extends Source {
  close(): Promise<void>;
}

const CHUNK = 512 * 1024;
const REASONS: Partial<Record<string, string>> = {
  ENOENT: 'there is no such file',
  EACCES: 'permission is denied',
  EISDIR: 'it is a folder',
  ENOTDIR: 'there is no such folder',
};

/** `-` is standard input. Throws a UsageError if the path cannot be read. */
export async function openFile(path: string): Promise<OpenFile> {
  if (path === '-') return copyOf(process.stdin);
  const handle = await open(path).catch((error: NodeJS.ErrnoException) => {
    throw new UsageError(`cannot read ${path}: ${REASONS[error.code ?? ''] ?? error.message}`);
  });
  const stats = await handle.stat();
  if (stats.isFile()) return sourceOn(handle, stats.size);
  try {
    if (stats.isDirectory()) throw new UsageError(`cannot read ${path}: ${REASONS.EISDIR}`);
    return await copyOf(createReadStream('', { fd: handle.fd, autoClose: false }));
  } finally {
    await handle.close();
  }
}

/** A file that has no name, so that no patient data is left behind however the process ends. */
export async function openScratch(): Promise<{ handle: FileHandle; close(): Promise<void> }> {
  const folder = await mkdtemp(join(tmpdir(), 'claimgate-'));
  const handle = await open(join(folder, 'scratch'), 'w+', 0o600);
  const remove = () => rm(folder, { recursive: true, force: true });
  if (process.platform !== 'win32') await remove();
  return { handle, close: () => handle.close().then(remove) };
}

function sourceOn(handle: FileHandle, size: number): OpenFile {
  return {
    size,
    async *read(start, end) {
      // The next chunk is read while the caller works on this one, so two buffers take turns.
      const length = Math.max(0, Math.min(CHUNK, end - start));
      const buffers = [Buffer.allocUnsafe(length), Buffer.allocUnsafe(length)] as const;
      const readAt = (at: number, turn: number) =>
        handle.read(buffers[turn % 2 === 0 ? 0 : 1], 0, Math.max(0, Math.min(length, end - at)), at);
      let next = readAt(start, 0);
      for (let at = start, turn = 1; ; turn++) {
        const { buffer, bytesRead } = await next;
        if (bytesRead === 0) return;
        at += bytesRead;
        next = readAt(at, turn);
        // A caller that stops early never hears how it ends.
        next.catch(() => {});
        yield buffer.subarray(0, bytesRead);
      }
    },
    close: () => handle.close(),
  };
}

/** A zip is read from its end, which a pipe does not allow. */
async function copyOf(stream: NodeJS.ReadableStream): Promise<OpenFile> {
  const { handle, close } = await openScratch();
  await pipeline(stream, createWriteStream('', { fd: handle.fd, autoClose: false }));
  return { ...sourceOn(handle, (await handle.stat()).size), close };
}
