import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
var package_default={name:"second-look",version:"1.0.0",description:"Reviews a pull request before a person does.",keywords:["code-review","pull-request","github-action","claude"],license:"MIT",type:"\
module",engines:{node:">=20.12"},bin:{"second-look":"dist/cli.js"},files:["dist","action.yml","config.schema.json"],scripts:{bench:"node bench/run.mjs",bundle:"node scripts/build.mjs",demo:"node scrip\
ts/demo.mjs",format:"biome check --write",generate:"node scripts/generate.mjs",lint:"biome check --error-on-warnings && oxlint --type-aware",typecheck:"tsc",pretest:"node test/node24/install.mjs",test:"\
vitest run"},devDependencies:{"@actions/core":"3.0.1","@actions/expressions":"0.3.61","@actions/workflow-parser":"0.3.61","@anthropic-ai/bedrock-sdk":"1.4.0","@anthropic-ai/foundry-sdk":"1.2.2","@anth\
ropic-ai/sdk":"1.22.0","@anthropic-ai/vertex-sdk":"1.2.2","@biomejs/biome":"2.6.11","@microsoft/jest-sarif":"1.0.0-beta.0","@modelcontextprotocol/client":"2.6.0","@octokit/graphql-schema":"15.26.1","@\
octokit/rest":"22.0.1","@opentelemetry/api":"1.9.1","@opentelemetry/otlp-transformer":"0.223.2","@opentelemetry/resources":"2.12.1","@opentelemetry/sdk-trace-base":"2.12.1","@secretlint/core":"13.1.0",
"@secretlint/profiler":"13.1.0","@secretlint/secretlint-rule-preset-recommend":"13.1.0","@types/html-to-text":"9.0.4","@types/mdast":"4.0.4","@types/node":"20.19.43","@types/picomatch":"4.0.3",ajv:"8.\
20.0","ajv-formats":"3.0.1",commander:"14.0.3","csv-parse":"7.0.3",diff:"8.0.4",esbuild:"0.28.2","fast-check":"4.11.0","fast-xml-parser":"5.12.1","fastest-levenshtein":"1.0.16",fflate:"0.8.4","github-\
markdown-css":"5.9.0",graphql:"16.15.0","html-to-text":"9.0.5","iconv-lite":"0.7.3",ignore:"7.0.18","ipaddr.js":"2.5.0","mdast-util-from-markdown":"2.1.0","mdast-util-gfm":"3.1.0",micromark:"4.0.3","m\
icromark-extension-gfm":"3.0.0",openai:"6.49.0",oxlint:"1.98.0","oxlint-tsgolint":"7.0.2009","p-limit":"7.3.3","parse-diff":"0.12.0",picomatch:"4.0.7","simple-statistics":"8.0.0","smol-toml":"1.9.1","\
strip-json-comments":"5.0.3",tinyglobby:"0.2.17",typescript:"7.0.2",undici:"6.29.2",vitest:"4.1.12","web-tree-sitter":"0.27.2",yaml:"2.9.1",zod:"4.6.7"}};export{package_default};
