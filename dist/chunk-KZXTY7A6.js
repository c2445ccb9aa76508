import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{InputError,messageOf}from"./chunk-J7DWAV5D.js";var PROVIDERS={anthropic:{variable:"ANTHROPIC_API_KEY",keyless:()=>!!process.env.ANTHROPIC_FEDERATION_RULE_ID,load:()=>import("./anthropic-SFCX6Q3I.js")},bedrock:{variable:"AWS_BEARER_TOKEN_BEDROCK",
keyless:()=>!0,load:()=>import("./bedrock-RQLPJEO5.js")},vertex:{keyless:()=>!0,load:()=>import("./vertex-KJGSNG4P.js")},foundry:{variable:"ANTHROPIC_FOUNDRY_API_KEY",keyless:()=>!1,load:()=>import("./foundry-LGZQ6ZJF.js")},
openai:{variable:"OPENAI_API_KEY",keyless:({baseUrl})=>baseUrl!==void 0,load:()=>import("./openai-UJSRAL5C.js")}},KEY_VARIABLES=Object.values(PROVIDERS).flatMap(({variable})=>variable??[]);function apiKeyOf({
provider,apiKey,anthropicApiKey}){return apiKey??(provider==="anthropic"?anthropicApiKey:void 0)??(process.env[PROVIDERS[provider].variable??""]?.trim()||void 0)}function hasModel(settings){return apiKeyOf(
settings)!==void 0||PROVIDERS[settings.provider].keyless(settings)}async function connectProvider(settings){let{provider,baseUrl}=settings,entry=PROVIDERS[provider];if(!hasModel(settings)){let input=provider===
"anthropic"?"anthropic_api_key":"api_key";throw new InputError(`There is no API key. Set the \`${input}\` input from a secret, or the ${entry.variable} variable.`)}let[module,{adaptToServer}]=await Promise.
all([entry.load(),import("./adapt-MHCUXFCD.js")]);try{return adaptToServer(module.connect({apiKey:apiKeyOf(settings),baseUrl}))}catch(cause){throw new InputError(`The provider ${provider} is not\
 set up: ${messageOf(cause)}`,{cause})}}export{KEY_VARIABLES,apiKeyOf,hasModel,connectProvider};
