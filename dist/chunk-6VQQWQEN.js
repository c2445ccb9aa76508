import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{InputError}from"./chunk-WV7CC7I5.js";function proxyVariables(){let read=name=>process.env[name]?.trim()||process.env[name.toUpperCase()]?.trim()||"";return{http_proxy:read("http_proxy"),https_proxy:read("https_proxy"),no_proxy:read("no_p\
roxy")}}async function withinTime(timeoutMs,signal,work){let late=new AbortController,timer=setTimeout(()=>late.abort(new Error(`no answer within ${timeoutMs/1e3} s`)),timeoutMs);try{return await work(AbortSignal.
any([signal,late.signal]))}finally{clearTimeout(timer)}}var throughProxy,proxyAwareFetch=async(input,init)=>{let variables=proxyVariables();return!variables.http_proxy&&!variables.https_proxy?fetch(input,init):(throughProxy??=connect(variables),(await throughProxy)(
input,init))};function fetchWhole(url,init,signal,timeoutMs){return withinTime(timeoutMs,signal,async limited=>{let response=await proxyAwareFetch(url,{...init,signal:limited});return await response.clone().
arrayBuffer(),response})}function fetchResolvingBy(lookup){return connect(proxyVariables(),lookup)}async function connect(variables,lookup){let{default:undici}=await import("./undici-V326TA34.js"),
direct=lookup&&{connect:{lookup}},dispatcher=variables.http_proxy||variables.https_proxy?new undici.EnvHttpProxyAgent({httpProxy:toAddress(variables.http_proxy,"HTTP_PROXY"),httpsProxy:toAddress(variables.
https_proxy,"HTTPS_PROXY"),noProxy:variables.no_proxy,...direct}):new undici.Agent(direct),send=undici.fetch;return(input,init)=>send(input,{...init,dispatcher})}function toAddress(value,name){if(!value)
return"";let address=value.includes("://")?value:`http://${value}`;if(/^https?:/i.test(address)&&URL.canParse(address))return address;throw new InputError(`${name} is not the address of an HTTP proxy.\
 Write it as http://host:port.`)}export{proxyVariables,withinTime,proxyAwareFetch,fetchWhole,fetchResolvingBy};
