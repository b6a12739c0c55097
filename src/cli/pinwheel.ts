#!/usr/bin/env node
import { existsSync } from 'node:fs';
import { Command, CommanderError, InvalidArgumentError, Option } from 'commander';
import { version } from '../../package.json';
import { METHODS } from '../core/model/floorplan.ts';
import { InputError } from '../formats/input-error.ts';
import { analyzeCommand } from './analyze.ts';
import { junctionCommand } from './junction.ts';
import { printable } from './output.ts';
import { serveCommand } from './serve.ts';

const BAD_INPUT = 1;
const BAD_USAGE = 2;

function wholeNumber(most = Number.MAX_SAFE_INTEGER): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) <= most) return Number(text);
    throw new InvalidArgumentError(
      `It must be a whole number from 0 ${most < Number.MAX_SAFE_INTEGER ? `to ${most}` : 'up'}.`,
    );
  };
}

const program = new Command('pinwheel')
  .description('Draw VLSI floorplans and see their channels, switchboxes, routing order and T-junction pins.')
  .version(version)
  .exitOverride()
  .enablePositionalOptions()
  .showHelpAfterError('Add --help to see the usage.')
  .argument('[file...]', 'a design to open in the editor: a document, or Bookshelf files in any order')
  .option('--port <number>', 'serve on this port of 127.0.0.1; 0 picks a free one', wholeNumber(65535))
  .option('--no-open', 'do not start a browser')
  .action((files: string[], options) => {
    const [first = '.'] = files;
    if (/^[a-z-]+$/.test(first) && !existsSync(first))
      program.error(`error: '${first}' is neither a command nor a file`);
    return serveCommand(files, options);
  });

program
  .command('analyze')
  .description('find the channels, switchboxes, routing order, routes and junction pins of a design')
  .argument('<file...>', 'a document, or Bookshelf files in any order')
  .addOption(
    new Option('--method <method>', "how to break cycles (default: the document's, or exact)").choices(METHODS),
  )
  .option('--quota <K>', 'the most crossings that a junction may leave in a switchbox base', wholeNumber())
  .option('--json', 'print JSON in place of tables')
  .action(analyzeCommand);

program
  .command('junction')
  .description('order the nets and assign the floating pins of one T-junction')
  .argument('<file>', 'a junction as JSON')
  .option('--quota <K>', 'the most crossings that may stay in the base', wholeNumber())
  .option('--json', 'print JSON in place of a table')
  .action(junctionCommand);

// A reader such as `head` may close the pipe early.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof CommanderError) process.exitCode = error.exitCode && BAD_USAGE;
  else if (error instanceof InputError) {
    process.stderr.write(`pinwheel: ${printable(error.message)}\n`);
    process.exitCode = BAD_INPUT;
  } else throw error;
}
