import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { get } from 'node:http';
import { expect, test, WHEEL } from './fixtures.ts';

const pinwheel = (...args) => spawnSync(process.execPath, ['dist/cli/pinwheel.js', ...args], { encoding: 'utf8' });

function written(name, content) {
  const path = test.info().outputPath(name);
  writeFileSync(path, JSON.stringify(content, null, 1));
  return path;
}

function documentOf(boxes, rest) {
  const blocks = boxes.map(([x, y, right, top], i) => ({ name: 'ABCDE'[i], x, y, width: right - x, height: top - y }));
  return written('a.pinwheel.json', { format: 'pinwheel', version: 1, blocks, ...rest });
}

test('analyze prints a table, or JSON in design units', () => {
  const file = documentOf(WHEEL, { nets: [{ name: 'clk', pins: [{ block: 'A' }, { block: 'C' }] }] });
  const { status, stdout, stderr } = pinwheel('analyze', file);
  expect([status, stderr]).toEqual([0, '']);
  expect(stdout).toMatch(
    /5 blocks · 3 channels · 1 switchbox\n.*Proved minimum for these walls.*\n4 +h2 +switchbox.*clk/s,
  );
  const result = JSON.parse(pinwheel('analyze', file, '--json', '--method', 'rdaoa', '--quota', '0').stdout);
  expect(result).toMatchObject({ method: 'rdaoa', quota: 0, provedMinimum: true, hpwl: 500 });
  expect(result.regions[0]).toMatchObject({ id: 'v1', x1: 150, y1: 150, x2: 150, width: 20 });
});

test('junction orders the nets under a quota', () => {
  const file = written('j.json', {
    upper: ['b', null, null, 'a'],
    lower: [],
    boundary: { first: 1, last: 2 },
    left: ['a'],
    right: [null, 'b'],
  });
  expect(JSON.parse(pinwheel('junction', file, '--json').stdout)).toMatchObject({
    slots: ['b', 'a'],
    baseCrossings: 1,
  });
  expect(pinwheel('junction', file, '--quota', '0').stdout).toMatch(/Net order +a b\nCrossings in the base +0/);
});

test('bad input exits 1 with its cause and no stack trace', () => {
  const junction = { upper: ['a', 'b'], lower: [], boundary: { first: 0, last: 0 }, left: ['a', 'b'], right: [] };
  for (const [args, message] of [
    [['analyze', 'missing.json'], /^pinwheel: missing.json: there is no such file\n$/],
    [
      [
        'analyze',
        documentOf([
          [0, 0, 5, 5],
          [4, 4, 9, 9],
        ]),
      ],
      /^pinwheel: .*these blocks overlap: "A" and "B"\n$/,
    ],
    [
      ['junction', written('j.json', junction)],
      /^pinwheel: .*j.json:7: boundary is too narrow: it has 1 column, and 2 nets must cross it\n$/,
    ],
  ]) {
    expect(pinwheel(...args)).toMatchObject({ status: 1, stdout: '', stderr: expect.stringMatching(message) });
  }
});

test('bad usage exits 2, and help exits 0', () => {
  for (const args of [
    ['analyze'],
    ['analyse', 'a.json'],
    ['analyze', 'a', '--method', 'best'],
    ['junction', 'a', '--quota', '-1'],
    ['--port', 'x'],
  ]) {
    expect(pinwheel(...args)).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining('error') });
  }
  expect(pinwheel('--help')).toMatchObject({ status: 0, stdout: expect.stringContaining('analyze') });
});

test('the server gives out the app alone, and only under its own host name', async ({ server }) => {
  const statusOf = (path, headers) =>
    new Promise((done) => get(server.url, { path, headers }, (response) => done(response.resume().statusCode)));
  expect(await statusOf('/')).toBe(200);
  expect(await statusOf('/../cli/pinwheel.js')).toBe(404);
  expect(await statusOf('/', { host: 'elsewhere.example' })).toBe(403);
  expect(pinwheel('--no-open', '--port', new URL(server.url).port)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('in use'),
  });
});
