/** What the whole command and the one that only checks have in common. */
import { Command, CommanderError } from 'commander';
import manifest from '../package.json' with { type: 'json' };
import { CodeListError } from '../shared/codes/catalog.js';
import { KernelError } from '../shared/kernel/kernel-error.js';
import { codesOption, day, path, wholeNumber } from './arguments.js';
import type { checkCommand } from './check.js';
import { UsageError } from './usage-error.js';

export function newProgram(): Command {
  return new Command('claimgate')
    .description('Validates HIPAA X12 files, acknowledges them and hands on the accepted claims as JSON.')
    .version(manifest.version)
    .showHelpAfterError('Add --help to see the usage.')
    .addHelpText('after', '\nExit codes: 0 all accepted, 1 something rejected, 2 wrong call or unreadable path.')
    .exitOverride();
}

export function addCheckCommand(program: Command, check: typeof checkCommand): void {
  program
    .command('check')
    .description('Validate X12 files, and say which claims are accepted and why the others are not.')
    .argument('<file...>', 'X12 files, or zip or gzip archives of them; - is standard input')
    .option('--json', 'print one line of JSON for each file')
    .option('--snip <n>', 'run SNIP types 1 to n', wholeNumber(1, 7), 7)
    .option('--profile <name>', "a payer's profile: a name that `claimgate profiles` lists, or a file", path)
    .option('--ack <dir>', "write each file's TA1, 999 or 997, and 277CA there")
    .option('--html', 'write the viewer as one page for a partner: to the NAME.html that follows, or standard output')
    .option('--today <day>', 'judge dates as on this day, YYYY-MM-DD', day)
    .addOption(codesOption())
    .action(async (files, options) => {
      process.exitCode = await check(files, options);
    });
}

export async function runProgram(program: Command): Promise<void> {
  // A reader such as `head` may close the pipe when it has seen enough.
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') throw error;
    process.exit();
  });

  try {
    await program.parseAsync();
  } catch (error) {
    if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? 0 : 2;
    else {
      // Node's own exit code for a crash is 1, which here would say that a file was judged and rejected.
      process.exitCode = 2;
      console.error('claimgate:', isExpected(error) ? error.message : error);
    }
  }
}

/** Its message says all that the user needs. */
const isExpected = (error: unknown): error is Error =>
  [UsageError, CodeListError, KernelError].some((kind) => error instanceof kind) ||
  (error instanceof Error && 'syscall' in error);
