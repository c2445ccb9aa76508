import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{a as k,b as y}from"./chunk-D6YVSFHR.js";import{a as h}from"./chunk-DPQHTWYH.js";import{a as T,b as O}from"./chunk-LVL4ZI4G.js";import{a as H}from"./chunk-T5VTM6GC.js";import{
c as S}from"./chunk-I3EM4SH2.js";import{b}from"./chunk-WXMPXQ7G.js";import{b as l,c as w}from"./chunk-6UEGFORK.js";import{b as c}from"./chunk-EFA2AB6B.js";import{a as s}from"./chunk-EL2KSAR6.js";var g={skip:"No open pull request is at the commit that the workflow ran on. A later push has a run of its own."};function P({githubToken:e},r){if(!e)throw new c("`github_token` is empty. Leave the in\
put out to use the job's own token.");let[t,n]=process.env.GITHUB_REPOSITORY?.split("/")??[];if(!t||!n)throw new c("GITHUB_REPOSITORY is not set to `owner/name`.");return H({serverUrl:l(),apiUrl:w(),owner:t,
repo:n,token:e},r)}s(P,"connectWorkflow");async function B(e,{settings:r,log:t,signal:n}){let{diffFile:i,name:o}=r,a=process.env.GITHUB_WORKSPACE;if(e.kind==="diff"){let d=await y({cwd:a??process.cwd(),
diffFile:i,log:t,signal:n});return e.isWorkspaceTrusted?d:{...d,trusted:h}}let u=P(r,n),p=e.kind==="comment"&&await R(u,e,o,t);if(p)return p;let f=e.kind==="run"?await _(u,e.head):e.number;if(f===void 0)
return g;let G=i===void 0?void 0:await k(i,t),m=await O({github:u,number:f,name:o,workspace:a,log:t,signal:n});return e.kind==="run"&&m.forum?.pull.head!==e.head.sha?(await m.close(),g):{...m,...G}}s(
B,"openTriggerSubject");async function R(e,{comment:{author:r,threadId:t},needsOwnThread:n},i,o){if(!await T(e,r,o))return{skip:`Only people with write access are answered, and ${r} has none.`};if(!n)
return;let a=e.octokit.rest.pulls.getReviewComment({...e.at,comment_id:Number(t)});return b((await S(a,404))?.data.body)?.name===i?void 0:{skip:"The thread is not about a finding of this instance."}}s(
R,"screenComment");async function _({octokit:e,at:r},t){let{data:n}=await e.rest.pulls.list({...r,state:"open",head:t.label,per_page:100}),i=n.filter(o=>o.head.sha===t.sha).map(({number:o})=>o);return i.
find(o=>t.numbers.includes(o))??i[0]}s(_,"findPull");export{P as a,B as b};
