#!/usr/bin/env node
/** `check` has a bundle of its own, which starts sooner and runs faster: see build/bundles.ts. */
async function loadCommand(): Promise<void> {
  if (process.argv[2] === 'check' && !process.argv.includes('--html')) require('./check.cjs');
  else await import('./main.js');
}

// Node's own exit code for a crash is 1, which here would say that a file was judged and rejected.
loadCommand().catch((error: unknown) => {
  process.exitCode = 2;
  console.error('claimgate:', error instanceof Error && error.name === 'KernelError' ? error.message : error);
});
