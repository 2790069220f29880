import { once } from 'node:events';
import { mkdir, open, rename, rm } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { acknowledge, type Judged } from '../shared/acks/acknowledge.js';
import { ANSWER_TYPES, answersOf } from '../shared/acks/answers.js';
import { trialParticulars } from '../shared/acks/trial.js';
import { listsNotApplied, notAppliedText } from '../shared/codes/not-applied.js';
import { library as shipped } from '../shared/guide/shipped.js';
import { publicFinding } from '../shared/report/findings-view.js';
import { findingsOf, findingsText, headline, printable } from '../shared/report/text-report.js';
import type { EngineOptions } from '../shared/validation/context.js';
import { judge } from '../shared/validation/judge.js';
import { limitsOf } from '../shared/validation/profile-limits.js';
import type { Source } from '../shared/x12/chunks.js';
import { type Stamp, stampOf } from '../shared/x12/dates.js';
import { existingCodeFolder } from './code-folder.js';
import { DiskSpool } from './disk-spool.js';
import { openFile } from './file-source.js';
import { profileNamed } from './profiles.js';
import { UsageError } from './usage-error.js';
import type { ViewerPage } from './viewer-page.js';

/** Bytes that may wait for the disk while more are made. */
const WRITE_AHEAD = 1024 ** 2;

export interface CheckOptions {
  json?: boolean;
  html?: boolean;
  snip: number;
  ack?: string;
  today?: number;
  codes?: string;
  profile?: string;
}

/** Returns the exit code. A path that cannot be read does not stop the others. */
export async function checkCommand(paths: string[], options: CheckOptions, page?: ViewerPage): Promise<number> {
  const now = stampOf(new Date());
  const stamp = { ...now, date: String(options.today ?? now.date) };
  const codes = await (await existingCodeFolder(options.codes)).load();
  const library = options.profile === undefined ? shipped : shipped.under(await profileNamed(options.profile));
  const engine = { library, limits: limitsOf(library.profile), snip: options.snip, today: Number(stamp.date), codes };
  if (options.ack !== undefined) await prepare(options.ack, paths);
  let exitCode = 0;
  for (const [index, path] of paths.entries()) {
    try {
      const isAccepted = await checkFile(path, { ...options, page }, engine, stamp, index > 0 ? '\n' : '');
      exitCode = Math.max(exitCode, isAccepted ? 0 : 1);
    } catch (error) {
      if (!(error instanceof UsageError)) throw error;
      console.error(`claimgate: ${printable(error.message)}`);
      exitCode = 2;
    }
  }
  return exitCode;
}

async function prepare(folder: string, paths: string[]): Promise<void> {
  const names = [...new Set(paths)].map((path) => basename(path));
  const twin = names.find((name, index) => names.indexOf(name) < index);
  if (twin) throw new UsageError(`two files are named ${twin}, so their acknowledgments would overwrite each other`);
  await mkdir(folder, { recursive: true }).catch(() => {
    throw new UsageError(`cannot make the folder ${folder}`);
  });
}

async function checkFile(
  path: string,
  { json, ack, page }: CheckOptions & { page?: ViewerPage },
  engine: Omit<EngineOptions, 'claims'>,
  stamp: Stamp,
  gap: string,
): Promise<boolean> {
  const file = await openFile(path);
  const spool = new DiskSpool();
  try {
    const claims = ack === undefined ? 'verdict' : 'summary';
    const judged = await (page?.judge ?? judge)(withProgress(file, path), { ...engine, claims }, spool);
    if (ack !== undefined)
      await writeAcknowledgments(judged, join(ack, path === '-' ? 'stdin' : basename(path)), stamp);
    if (page?.isPrinted) return judged.ledger.verdict === 'accepted';
    if (json) await printJson(path, judged);
    else {
      await print(`${gap}${headline(path, judged.ledger)}\n`);
      for await (const text of findingsText(judged)) await print(text);
      await print(notAppliedText(judged));
    }
    return judged.ledger.verdict === 'accepted';
  } finally {
    await Promise.all([file.close(), spool.close()]);
  }
}

async function writeAcknowledgments(judged: Judged, stem: string, stamp: Stamp): Promise<void> {
  const due = new Set(answersOf(judged.ledger).map(({ type }) => type));
  for (const type of ANSWER_TYPES) {
    const [path, unfinished] = [`${stem}.${type}`, `${stem}.${type}.part`];
    try {
      // One that an earlier check of this file left would contradict today's.
      await rm(path, { force: true });
      if (!due.has(type)) continue;
      const text = acknowledge(type, judged, trialParticulars(stamp, judged.library.profile));
      await pipeline(text, (await open(unfinished, 'w')).createWriteStream({ highWaterMark: WRITE_AHEAD }));
      await rename(unfinished, path);
    } finally {
      await rm(unfinished, { force: true });
    }
  }
}

async function printJson(file: string, judged: Judged): Promise<void> {
  const { verdict, claims } = judged.ledger;
  await print(`${JSON.stringify({ file, verdict, claims }).slice(0, -1)},"findings":[`);
  let separator = '';
  for await (const findings of findingsOf(judged)) {
    if (findings.length === 0) continue;
    await print(separator + JSON.stringify(findings.map(publicFinding)).slice(1, -1));
    separator = ',';
  }
  const lists = listsNotApplied(judged);
  await print(`]${lists ? `,"listsNotApplied":${JSON.stringify(lists)}` : ''}}\n`);
}

async function print(text: string): Promise<void> {
  if (text && !process.stdout.write(text)) await once(process.stdout, 'drain');
}

/** In a terminal, a file that takes more than a second shows how far it has been read. */
function withProgress(source: Source, path: string): Source {
  if (source.size < 1024 ** 2 || !process.stderr.isTTY) return source;
  let due = Date.now() + 1000;
  return {
    size: source.size,
    async *read(start, end) {
      let at = start;
      try {
        for await (const chunk of source.read(start, end)) {
          at += chunk.length;
          if (Date.now() > due) {
            process.stderr.write(`\r${printable(basename(path))}: ${Math.floor((100 * at) / source.size)}% read\x1b[K`);
            due = Date.now() + 250;
          }
          yield chunk;
        }
      } finally {
        process.stderr.write('\r\x1b[K');
      }
    },
  };
}
