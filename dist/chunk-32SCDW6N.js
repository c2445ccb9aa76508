import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{InputError}from"./chunk-J7DWAV5D.js";function proxyVariables(){let read=name=>process.env[name]?.trim()||process.env[name.toUpperCase()]?.trim()||"";return{http_proxy:read("http_proxy"),https_proxy:read("https_proxy"),no_proxy:read("no_p\
roxy")}}var throughProxy,proxyAwareFetch=async(input,init)=>{let variables=proxyVariables();return!variables.http_proxy&&!variables.https_proxy?fetch(input,init):(throughProxy??=connect(variables),(await throughProxy)(
input,init))};async function connect(variables){let{default:undici}=await import("./undici-V326TA34.js"),dispatcher=new undici.EnvHttpProxyAgent({httpProxy:toAddress(variables.http_proxy,"HTTP_PR\
OXY"),httpsProxy:toAddress(variables.https_proxy,"HTTPS_PROXY"),noProxy:variables.no_proxy}),send=undici.fetch;return(input,init)=>send(input,{...init,dispatcher})}function toAddress(value,name){if(!value)
return"";let address=value.includes("://")?value:`http://${value}`;if(/^https?:/i.test(address)&&URL.canParse(address))return address;throw new InputError(`${name} is not the address of an HTTP proxy.\
 Write it as http://host:port.`)}export{proxyVariables,proxyAwareFetch};
