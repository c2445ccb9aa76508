import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{b as f}from"./chunk-ZBLGQEKS.js";import{b as p}from"./chunk-MK2DYYBW.js";import{c,d as m}from"./chunk-EFA2AB6B.js";import{a as r}from"./chunk-EL2KSAR6.js";async function y(o,n,e){let s=n.replaceAll("&","&amp;").replaceAll("<","&lt;").replaceAll(">","&gt;");try{let t=await p(o,{method:"POST",headers:{"content-type":"application/json"},body:JSON.stringify(
{text:s}),redirect:"error",signal:AbortSignal.timeout(1e4)});if(await t.body?.cancel(),!t.ok)throw new Error(`it answered ${t.status}`)}catch(t){e.warn(`Could not post to notify_webhook: ${m(t).replaceAll(
o,"***")}.`)}}r(y,"postToWebhook");async function x(o,n,{settings:e,log:s,trace:t}){if(e.dryRun)return;let l=f(),d=1+("comments"in o&&Array.isArray(o.comments)?o.comments.length:0),a=r(i=>t.record({type:"write",kind:o.kind,items:d,write:o,
ms:l(),error:i}),"record");try{if(!k(o))await n(o);else if(e.notifyWebhook)await y(e.notifyWebhook,o.text,s);else return;a()}catch(i){throw a(c(i)),i}}r(x,"performWrite");function k(o){return o.kind===
"notify"}r(k,"isNotify");export{x as a};
