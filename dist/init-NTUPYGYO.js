import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{a as f}from"./chunk-VIW7HRRJ.js";import{a as u}from"./chunk-NUWA2LZC.js";import"./chunk-QSQDXFUG.js";import{a as k}from"./chunk-SREQYG6J.js";import{b as d}from"./chunk-EFA2AB6B.js";
import{a as s,f as R}from"./chunk-EL2KSAR6.js";var m=R(k(),1);import{mkdir as v,writeFile as j}from"node:fs/promises";import{dirname as O,join as y,posix as p}from"node:path";var x=["controller","service","repository"],N=["*.snap","*.svg","third_party/","testdata/","locales/"];async function H(t,{settings:{configDir:e},signal:r}){let[,n,o]=/^([\w.-]+\/[\w.-]+)@([\w./-]+)$/.
exec(t)??[];if(!n)throw new d(`--action cannot be "${t}". Expected OWNER/REPO@REF.`);let{root:c,paths:i}=await f(r),a=A(i),w=i.includes(p.join(e,"config.yaml")),$={".github/workflows/second-look.yml":P(
t,e),[p.join(e,w?"config.yaml":"config.yml")]:`# yaml-language-server: $schema=https://raw.githubusercontent.com/${n}/${o}/config.schema.json
${I(i,a)}`,[p.join(e,"architecture-rules.md")]:L(a)},g=[];for(let[l,E]of Object.entries($)){await v(O(y(c,l)),{recursive:!0});let _=await j(y(c,l),E,{flag:"wx"}).then(()=>!0,h=>h.code==="EEXIST"?!1:Promise.
reject(h));g.push(`${_?"Wrote":"Kept"} ${l}`)}let b=n.startsWith("OWNER/")?" Replace OWNER with the account that hosts Second Look.":"";return[...g,"",`Add the repository secret ANTHROPIC_API_KEY, the\
n commit these files.${b}`].join(`
`)}s(H,"init");function A(t){return x.flatMap(e=>{let n=[`**/*.${e}.*`,`**/${e.replace(/y$/,"ie")}s/**`,`**/${e}/**`].find(o=>t.some(u([o])));return n?[{name:e,glob:n}]:[]})}s(A,"findLayers");function I(t,e){
let r=N.filter(o=>t.some(u([o]))),n=e.slice(1).map(({name:o,glob:c},i)=>({name:`${o}-imports-no-outer-layer`,from:c,deny:e.slice(0,i+1).map(a=>a.glob)}));return(0,m.stringify)({approve:"never",fail_on:"\
never",...r.length>0&&{exclude:r},...n.length>0&&{boundaries:n}})}s(I,"renderConfig");function L(t){return`# Architecture rules

<!-- One rule a line, each something that a diff can break. Comments like this are not sent. -->
${t.length>1?`
- Imports point one way: ${t.map(({name:r})=>r).join(", then ")}.
`:""}`}s(L,"renderRules");function P(t,e){let r=s(n=>`\${{ ${n} }}`,"expression");return(0,m.stringify)({name:"Second Look",on:{pull_request:{types:["opened","synchronize","reopened","ready_for_review"]}},
permissions:{},jobs:{review:{"runs-on":"ubuntu-latest","timeout-minutes":15,permissions:{contents:"read",issues:"read","pull-requests":"write"},concurrency:{group:`second-look-${r("github.event.pull_r\
equest.number")}`,"cancel-in-progress":!0},steps:[{uses:t,with:{anthropic_api_key:r("secrets.ANTHROPIC_API_KEY"),...e!==".github/ai-review"&&{config_dir:e}}}]}}})}s(P,"renderWorkflow");export{H as init};
