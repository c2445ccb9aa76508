import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{messagesProvider}from"./chunk-CNXXWXKX.js";import{clientOptions}from"./chunk-QU54OPOR.js";import{proxyAwareFetch}from"./chunk-6VQQWQEN.js";import"./chunk-CXZXZNOV.js";import"./chunk-DTKOFFMQ.js";
import"./chunk-QCX2OG7Q.js";import{InputError}from"./chunk-WV7CC7I5.js";import"./chunk-G2ZWAYCD.js";import{Anthropic,oidcFederationProvider}from"./chunk-V6QKOD4P.js";import"./chunk-XN54W7DK.js";
import"./chunk-7MCK5CV7.js";import{readFile}from"node:fs/promises";var API="https://api.anthropic.com";function connect(access){let{apiKey,baseUrl}=access;if(apiKey)return messagesProvider(new Anthropic({...clientOptions(access),apiKey}));let{ANTHROPIC_FEDERATION_RULE_ID:federationRuleId,
ANTHROPIC_ORGANIZATION_ID:organizationId}=process.env;if(!federationRuleId||!organizationId)throw new InputError("Workload identity needs ANTHROPIC_FEDERATION_RULE_ID and ANTHROPIC_ORGANIZATION_ID.");
let credentials=oidcFederationProvider({identityTokenProvider:readIdentityToken,federationRuleId,organizationId,serviceAccountId:process.env.ANTHROPIC_SERVICE_ACCOUNT_ID||void 0,workspaceId:process.env.
ANTHROPIC_WORKSPACE_ID||void 0,baseURL:baseUrl??(process.env.ANTHROPIC_BASE_URL||API),fetch:proxyAwareFetch});return messagesProvider(new Anthropic({...clientOptions(access),credentials}))}async function readIdentityToken(){
let{env}=process;if(env.ANTHROPIC_IDENTITY_TOKEN_FILE)return(await readFile(env.ANTHROPIC_IDENTITY_TOKEN_FILE,"utf8")).trim();if(env.ANTHROPIC_IDENTITY_TOKEN)return env.ANTHROPIC_IDENTITY_TOKEN;if(!env.
ACTIONS_ID_TOKEN_REQUEST_URL)throw new InputError("There is no identity token. Give the job the permission `id-token: write`.");let url=new URL(env.ACTIONS_ID_TOKEN_REQUEST_URL);url.searchParams.set("\
audience",API);let headers={authorization:`Bearer ${env.ACTIONS_ID_TOKEN_REQUEST_TOKEN}`},response=await proxyAwareFetch(url,{headers,signal:AbortSignal.timeout(3e4)});if(!response.ok)throw new InputError(
`The runner answered ${response.status} when asked for an identity token.`);return(await response.json()).value}export{connect};
