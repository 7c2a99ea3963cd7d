import { XMLParser } from 'fast-xml-parser';
import { marked } from 'marked';
import { expect, test } from 'vitest';
import { WebSocketServer } from 'ws';
import { startApi } from '../harness/api.js';
import { requestsTo, step } from '../harness/flows.js';
import { runAction, runCommand, runFlow } from '../harness/hushflow.js';
import { expectSoundReports } from './oracle';

const COMMANDS = [
  '::set-output name=forged::1',
  '##[set-output name=forged]1',
  ' \u00a0::stop-commands::forged',
  '#\u200b#[debug]forged',
];
const ESCAPES = '\x1b[2J\x1b]0;title\x07\x9b31m\x08\x00\u202e\ufffe';
const MARKUP = '<forged a="&">]]></script><!-- ``` @octocat ![i](http://forged.test/i) |';
const HOSTILE =
  ['', '\n', '\r', '\r\n', '\u2028', '\x85', '%0A']
    .flatMap((end) => COMMANDS.map((command) => end + command))
    .join('') +
  ESCAPES +
  MARKUP;
const ONE_LINE = `${COMMANDS[0]} ${COMMANDS[1]} \x9b31m <forged>`;
const FILE_NAMES =
  process.platform === 'win32'
    ? ['##[debug]a']
    : ['::debug::a', '##[debug]b', 'c\r::debug::\n::debug::\x1b[2J<forged>'];

async function hostileProject() {
  const api = await startApi(({ path }, response) => {
    if (path === '/garbage') return void response.socket.end(HOSTILE);
    if (path === '/away') return { status: 302, headers: { Location: `app:${ONE_LINE}` } };
    if (path === '/token') return { status: 400, body: { error: HOSTILE } };
    return {
      headers: { 'X-Note': ONE_LINE },
      body: path === '/text' ? HOSTILE : { text: HOSTILE, [HOSTILE]: 1 },
    };
  });
  new WebSocketServer({ server: api.server }).on('connection', (socket) => {
    socket.on('error', () => {}).send(HOSTILE);
    socket.close(1011, `\r${ONE_LINE}`);
  });
  const request = requestsTo(api);
  const print =
    'const text = ctx.ask.response.body.text; console.log(text); console.error(text); process.stdout.write(text); process.emitWarning(text);';
  const script = (ending) => [
    request('ask'),
    step('js', 'script', { depends_on: 'ask', code: `export default (ctx) => { ${print} ${ending} }` }),
  ];
  const flows = [
    [request('text', { assertions: ['response.body == ""'] })],
    [
      request('json', {
        assertions: ['response.body.text == ""', 'response.body.a.b', `"${COMMANDS[1]}" == ""`],
      }),
    ],
    [request('garbage')],
    [request('away')],
    [
      request('auth', {
        auth: {
          oauth2: { token_url: `${api.url}/token`, client_id: 'a', client_secret: 'client-0123456789' },
        },
      }),
    ],
    [request('ask'), step('request', 'go', { depends_on: 'ask', url: '{{ ask.response.body.text }}' })],
    script('throw new Error(text);'),
    script('return { text };'),
    [
      step('ws_connection', 'socket', { url: api.url }),
      step('ws_receive', 'hear', { ws_connection_node_name: 'socket', depends_on: 'socket', until: 'false' }),
    ],
    [step('request', HOSTILE, { url: api.url, [HOSTILE]: 1, assertions: ['false'] })],
  ].map((steps, index) => ({ name: `${index % 2 ? '' : COMMANDS[1]}${HOSTILE}${index}`, steps }));
  flows[7].outputs = { text: 'script.text' };
  const failing = { flows: [{ name: 'main', steps: [request('text', { assertions: ['false'] })] }] };
  return {
    flow: { flows },
    files: Object.fromEntries(FILE_NAMES.map((name) => [`${name}.yamlflow.yaml`, failing])),
  };
}

/** The lines that the runner would obey, and the characters that a terminal would. */
function expectInert(text, ours = /^$/) {
  const lines = text.split(/\r\n|\r|\n/).map((line) => line.replace(/\p{Cf}/gu, ''));
  expect(lines.filter((line) => !ours.test(line) && /^[\s\x85]*::|##\[/.test(line))).toEqual([]);
  expect(text.match(/.{0,60}[\x00-\x08\x0b-\x1f\x7f-\x9f\u202e]/g) ?? []).toEqual([]);
}

const OURS = /^::(?:(?:error|warning) title=|group::|endgroup::$|add-mask::)/;

test('in the Action, nothing foreign becomes a command, an escape or markup', async () => {
  const result = await runAction({ ...(await hostileProject()), env: { RUNNER_DEBUG: '1' } });
  const { stdout, stderr, commands, outputs, junit, summary, html } = result;
  expect(outputs).toMatchObject({ passed: '1', failed: String(9 + FILE_NAMES.length) });
  expect(stdout).toContain('name=forged');
  expectInert(stdout.replaceAll('\r\n', '\n') + stderr, OURS);
  expect(
    commands
      .map(({ name }) => name)
      .filter((name) => !/^(error|warning|group|endgroup|add-mask)$/.test(name)),
  ).toEqual([]);
  expect(outputs.forged).toBeUndefined();
  expect(JSON.parse(outputs.values)).toEqual({ text: HOSTILE });

  expectSoundReports(result);
  expect(JSON.stringify(new XMLParser().parse(junit))).not.toContain('"forged":');
  expect(html).not.toContain('<forged');
  const rendered = marked.parse(summary).replace(/<code[^]*?<\/code>/g, '');
  expect(rendered).not.toMatch(/<forged|<img|@octocat|href="http:\/\/forged/);
});

test('nor on the command line, with colour or without', async () => {
  const project = await hostileProject();
  const run = (env) => runFlow(project.flow, { files: project.files, args: ['--show-output'], env });
  const [plain, coloured] = await Promise.all([run({}), run({ FORCE_COLOR: '1' })]);
  expect([plain.code, coloured.code]).not.toContain(2);
  expect(plain.log).toContain('name=forged');
  expectInert(plain.log);
  expectInert(coloured.log.replace(/\x1b\[[\d;]+m/g, '~'));
  expectSoundReports(plain);
});

test('nor from a file that cannot be used, or from a wrong argument', async () => {
  const files = Object.fromEntries(
    FILE_NAMES.map((name, index) => [
      `${name}.yamlflow.yaml`,
      `flows: [\n${COMMANDS[index]}\x9b\r${COMMANDS[0]}: ]]`,
    ]),
  );
  const argument = HOSTILE.replaceAll('\0', '');
  const [action, ...commands] = await Promise.all([
    runAction({ files, inputs: { environment: argument, timeout: argument } }),
    runCommand({ files, args: ['check'] }),
    runCommand({ args: ['run', `--${argument}`] }),
    runCommand({ args: ['run', argument] }),
  ]);
  expect(action.code).toBe(1);
  expectInert(action.stdout.replaceAll('\r\n', '\n') + action.stderr, OURS);
  for (const { code, log } of commands) {
    expect(code).toBe(2);
    expectInert(log);
  }
});

test('a token from a server cannot break out of its own mask command', async () => {
  const api = await startApi(() => ({
    body: { token: `first-0123456789\r${COMMANDS[0]}\n${COMMANDS[1]}%0A${COMMANDS[0]}` },
  }));
  const { commands, code } = await runAction({
    flow: { flows: [{ name: 'main', steps: [requestsTo(api)('login')] }] },
  });
  expect(code).toBe(0);
  expect(commands.map(({ name }) => name).filter((name) => !name.endsWith('group'))).toSatisfy(
    (names) => names.length > 0 && names.every((name) => name === 'add-mask'),
  );
});
