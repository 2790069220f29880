import { type ChildProcess, fork } from 'node:child_process';
import { closeSync, openSync } from 'node:fs';
import { builtPath } from '../built.js';
import { GRANT_LOG } from './account.js';
import { lambdaNode } from './lambda-node.js';

/** Nothing else is inherited, so that no profile, proxy or endpoint of the user's can lead a call off this machine. */
const INHERITED = ['PATH', 'SystemRoot', 'TEMP', 'TMP', 'TMPDIR', 'LD_LIBRARY_PATH', GRANT_LOG];

export interface NodeProcessOptions {
  args: string[];
  /** The file that takes its standard output and standard error. */
  log: string;
  env?: Record<string, string>;
  execArgv?: string[];
}

/** A script of `dist/local/`, running on Lambda's Node whatever the user's is. */
export class NodeProcess<Reply> {
  /** Says how the process ended. */
  readonly ended: Promise<string>;
  isRunning = true;
  private readonly child: ChildProcess;
  private waiting: ((reply: Reply | { failure: string }) => void) | undefined;

  constructor(script: string, { args, log, env, execArgv = [] }: NodeProcessOptions) {
    const execPath = lambdaNode();
    const output = openSync(log, 'a');
    this.child = fork(builtPath('local', script), args, {
      execPath,
      execArgv,
      env: { ...Object.fromEntries(INHERITED.map((name) => [name, process.env[name]])), ...env },
      stdio: ['ignore', output, output, 'ipc'],
    });
    closeSync(output);
    this.child.on('message', (reply) => this.waiting?.(reply as Reply));
    this.ended = new Promise<string>((resolve) => {
      this.child.on('error', (error) => resolve(error.message));
      this.child.on('exit', (code, signal) => resolve(`The process ended with ${signal ?? `exit code ${code}`}.`));
    }).then((failure) => {
      this.isRunning = false;
      this.waiting?.({ failure });
      return failure;
    });
  }

  /** Its next message, or a failure if it ends first. */
  reply(request?: object): Promise<Reply | { failure: string }> {
    if (!this.isRunning) return this.ended.then((failure) => ({ failure }));
    return new Promise((resolve) => {
      this.waiting = resolve;
      if (request) this.child.send(request);
    });
  }

  /** There is nothing to wind down: the services write before they answer, and a step may be cut off at any point. */
  async kill(): Promise<void> {
    this.child.kill('SIGKILL');
    await this.ended;
  }
}
