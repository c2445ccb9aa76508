import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{b as p}from"./chunk-EFA2AB6B.js";import{a as n}from"./chunk-EL2KSAR6.js";function e(){let t=n(r=>process.env[r]?.trim()||process.env[r.toUpperCase()]?.trim()||"","read");return{http_proxy:t("http_proxy"),https_proxy:t("https_proxy"),no_proxy:t("no_proxy")}}n(e,"proxyVariab\
les");var s,u=n(async(t,r)=>{let o=e();return!o.http_proxy&&!o.https_proxy?fetch(t,r):(s??=x(o),(await s)(t,r))},"proxyAwareFetch");async function x(t){let{default:r}=await import("./undici-273YYEPD.js"),
o=new r.EnvHttpProxyAgent({httpProxy:i(t.http_proxy,"HTTP_PROXY"),httpsProxy:i(t.https_proxy,"HTTPS_PROXY"),noProxy:t.no_proxy}),y=r.fetch;return(c,h)=>y(c,{...h,dispatcher:o})}n(x,"connect");function i(t,r){
if(!t)return"";let o=t.includes("://")?t:`http://${t}`;if(/^https?:/i.test(o)&&URL.canParse(o))return o;throw new p(`${r} is not the address of an HTTP proxy. Write it as http://host:port.`)}n(i,"toAd\
dress");export{e as a,u as b};
