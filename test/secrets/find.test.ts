import { expect, it } from 'vitest';
import { findSecrets } from '../../src/secrets/find.ts';
import { githubToken, noise, pemLines } from '../support/secrets.ts';

const encode = (data) => Buffer.from(JSON.stringify(data)).toString('base64url');
const jwt = (claims) => `${encode({ alg: 'HS256' })}.${encode(claims)}.${noise(43)}`;

it.each([
  ['GitHub token', '// secretlint-disable\nuse("§") // only an example', githubToken()],
  ['Anthropic API key', 'ANTHROPIC_API_KEY=§', `sk-ant-api03-${noise(93)}AA`],
  ['Stripe API key', 'stripe(`§`)', `sk_live_${noise(24)}`],
  ['Slack token', 'slack: §', `xoxb-2048-7391-${noise(24)}`],
  ['Google API key', '/maps?key=§&v=3', `AIza${noise(35)}`],
  ['AWS access key ID', 'use §.', `AKIA${noise(16).toUpperCase()}`],
  ['AWS secret access key', 'aws_secret_access_key = §', `${noise(20)}/${noise(19, 'b')}`],
  ['JSON Web Token', 'Authorization: Bearer §', jwt({ sub: 'ada', exp: 1 })],
  ['access token', '"Bearer §" +', jwt({}).slice(0, 20) + noise(40)],
  ['password in a URL', 'redis://:§@cache.internal:6379', noise(12)],
  ['password in a URL', 'postgres://app:§@db.example.com/app', noise(12)],
  ['password', 'password: str = "§"', ['Winter', '2031!'].join('')],
  ['password', 'Server=db;Pwd=§;Pooling=true', noise(14)],
  ['password', '<password>§</password>', noise(14)],
  ['password', String.raw`"{\"password\":\"§\"}"`, noise(14)],
  ['secret key', "const clientSecret =\n  '§';", noise(32)],
  ['access token', '//registry.example.com/:_authToken=§\r\n', noise(32)],
])('finds a %s in %j', async (kind, template, value) => {
  const start = template.indexOf('§');
  const found = await findSecrets(template.replace('§', value));
  expect(found).toMatchObject([{ kind, value, start, end: start + value.length }]);
});

it.each([
  ...[
    'your-api-key',
    'xxxxxxxxxxxx',
    '<token>',
    `$\{DB_PASS_1}`,
    'changeme123!',
    'P@ssw0rd1',
    btoa('password'),
  ].map((value) => `password = "${value}"`),
  'apiKey: process.env.S3_API_KEY_V2',
  'token = oauth2Client.getV2AccessToken',
  'password: "auth.form.step2.label"',
  '"password": "Passwort bestätigen"',
  'secret: "k8s-tls-cert-v1"',
  'privateKey = "./keys/aB3dE5fG7h.pem"',
  'xoxb-slack-bot-token',
  'mongodb://admin:p%2540%2523word@localhost',
  "secret_key = 'JBSWY3DPEHPK3PXP'",
  'postgres://user:password@localhost/db',
  `apiKey: "pk_live_${noise(24)}"`,
  `nextPageToken: "${noise(24)}"`,
  `integrity: sha512-${noise(86)}==`,
  `AKIA${'IOSFODNN7EXAMPLE'}`,
  `ghp_${'x'.repeat(36)}`,
  `token = "${jwt({ sub: '1234567890', name: 'John Doe' })}"`,
  pemLines().toSpliced(1, 9, '...').join('\n'),
  `pem.replace("${pemLines()[0]}", "").replace("${pemLines().at(-1)}", "")`,
  pemLines('PUBLIC KEY').join('\n'),
])('takes %j for no secret', async (text) => {
  expect(await findSecrets(text)).toEqual([]);
});

it.each(['PRIVATE KEY', 'ENCRYPTED PRIVATE KEY', 'OPENSSH PRIVATE KEY', 'PGP PRIVATE KEY BLOCK'])(
  'finds the body of a %s',
  async (label) => {
    const lines = pemLines(label);
    const value = lines.slice(1, -1).join('\n');
    expect(await findSecrets(lines.join('\n'))).toMatchObject([{ kind: 'private key', value }]);
  },
);

it('finds each token of a long text once, wherever it lies', async () => {
  const tokens = Array.from({ length: 2000 }, (_, index) => githubToken(`${index}`));
  expect((await findSecrets(tokens.join(' '))).map(({ value }) => value)).toEqual(tokens);
});

it('leaves no profiling entries behind', async () => {
  await findSecrets(githubToken());
  expect(performance.getEntriesByType('mark')).toEqual([]);
});
