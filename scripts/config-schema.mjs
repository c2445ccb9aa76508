const LIST = { anyOf: [{ type: 'string' }, { type: 'array', items: { type: 'string' } }] };

/** A JSON Schema of config.yml for editors. It gives the usual spellings; the action accepts more. */
export function renderConfigSchema({ SETTINGS, CHECK_NAMES, SEVERITIES, settingsSchema, toJSONSchema }) {
  const closed = (properties) => ({ type: 'object', additionalProperties: false, properties });
  const nested = {
    checks: closed(
      Object.fromEntries(
        CHECK_NAMES.map((name) => [name, { enum: ['on', 'off', true, false, ...SEVERITIES] }]),
      ),
    ),
    boundaries: {
      type: 'array',
      items: {
        ...closed({
          name: { type: 'string' },
          from: LIST,
          deny: LIST,
          allow: LIST,
          deny_packages: LIST,
          severity: { enum: SEVERITIES },
          reason: { type: 'string' },
          include_tests: { type: 'boolean' },
        }),
        required: ['name', 'from'],
      },
    },
  };
  const describe = ({ key, name, description }) => {
    const schema = settingsSchema.shape[key];
    const { $schema: _, ...derived } = toJSONSchema(schema, { unrepresentable: 'any' });
    const isList = Array.isArray(schema.parse(undefined));
    return [name, { description, ...(nested[name] ?? (isList ? LIST : derived)) }];
  };
  const properties = Object.fromEntries(SETTINGS.filter(({ inFile }) => inFile).map(describe));
  return `${JSON.stringify({ $schema: 'http://json-schema.org/draft-07/schema#', title: 'Second Look', ...closed(properties) }, null, 2)}\n`;
}
