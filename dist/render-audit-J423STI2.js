import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{b as p}from"./chunk-FAM53R4T.js";import{d as m}from"./chunk-E3KXIQ7T.js";import"./chunk-A6NI76KY.js";import"./chunk-DBUKZFW3.js";import{a as l,e as $,f}from"./chunk-CXEDTIQ5.js";
import"./chunk-GS6TZCWT.js";import"./chunk-VELK4FYG.js";import{a as i}from"./chunk-EL2KSAR6.js";var g=i(({cost_usd:n})=>n===null?"unknown":$(n),"cost");function y(n,o){let c=i(r=>o(Object.entries(r).map(([t,e])=>`${t} ${e}`).join(", ")||"none"),"counts"),s=i((r,t)=>t.length>0?`${r}:

${t.map(e=>`- ${o(e)}`).join(`
`)}`:"","section");return[`## ${o(n.name)}: ${o(n.headline)}`,[`- Status: ${o(n.status)}, in ${n.seconds.toFixed(1)} s`,`- Model: ${l(n.requests,"request")}, ${l(n.tokens,"token")}, ${f(n.cache_efficiency)}\
 of input from the cache, cost ${g(n)}`,`- Tools: ${c(n.tools)}`,`- Written: ${c(n.writes)}`].join(`
`),s("Findings",n.findings.map(({place:r,title:t,placement:e,reason:a})=>`${r} ${t}: ${e} (${a})`)),s("Gates that held an approval",n.held_gates),s("Errors",n.errors),s("Links removed",n.links_removed),
s("Recommendations",n.recommendations)].filter(Boolean).join(`

`)}i(y,"renderAudit");function j(n,o,c){let[s]=n,r=n.map(e=>[c(e.name),c(e.status),e.tokens.toLocaleString("en-US"),g(e),e.seconds.toFixed(1),c(s?p(s,e).join("; "):"")]),t=i(e=>e===null?"unknown":`${e>
0?"+":""}${f(e)}`,"signed");return[m(["Run","Status","Tokens","Cost","Seconds","Against the first"],r),o&&`The later half against the earlier: cost ${t(o.cost_usd)}, tokens ${t(o.tokens)}, time ${t(o.
seconds)}.`].filter(Boolean).join(`

`)}i(j,"renderAudits");export{y as renderAudit,j as renderAudits};
