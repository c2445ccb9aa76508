import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{b as p,c as d}from"./chunk-LPWCELU2.js";import{a as f,b as w}from"./chunk-QSQDXFUG.js";import{a as R}from"./chunk-MK2DYYBW.js";import{c as b}from"./chunk-EFA2AB6B.js";import{
a as r}from"./chunk-EL2KSAR6.js";import{copyFile as B,writeFile as O}from"node:fs/promises";import{join as u,resolve as k}from"node:path";var E=[50,1e3,2147483647];function j(t){return d(async e=>{let[n,o]=await Promise.all([C(e,t.signal),x(t)]);return o&&await S(e,o),{repository:new p(n,e),mergeBase:o?.mergeBase??await T(n,t)}})}r(j,"o\
penPrivateClone");function N(t){return d(async e=>new p(await C(e,t),e))}r(N,"openEmptyClone");async function C(t,e){let n=new w(t,e,{...v(process.env),...R(),GIT_DIR:t});return await n.text(["init","\
--bare","--quiet","--template="]),n}r(C,"initBare");async function x(t){let{workspace:e,head:n,base:o,also:a,signal:c}=t;if(!e)return;let i=new w(e,c,{...v(process.env),GIT_NO_REPLACE_OBJECTS:"1"}),s=r(
(...g)=>i.optional(g).catch(()=>{}),"ask"),[l,h]=(await s("rev-parse","--git-common-dir","--is-shallow-repository"))?.split(`
`)??[];if(!l||await s("config","--get-regexp","^remote\\..*\\.promisor$"))return;let y=r(async g=>await s("cat-file","-t",g)==="commit","has");if(!(await Promise.all([...new Set([n,o,a])].map(y))).every(
Boolean))return;let m=h==="true"?await t.askMergeBase():await s("merge-base",o,n);if(!(!m||!await y(m)))return{gitDir:k(e,l),shallow:h==="true",mergeBase:m}}r(x,"inspectWorkspace");async function S(t,{
gitDir:e,shallow:n}){await O(u(t,"objects","info","alternates"),`${u(e,"objects")}
`),n&&await B(u(e,"shallow"),u(t,"shallow"))}r(S,"borrowObjects");async function T(t,e){let{remote:n,head:o,base:a,also:c}=e,i=await e.askMergeBase();if(i)return await P(t,n,[o,a,c,i],1),i;for(let s of E){
await P(t,n,[o,a,c],s);let l=await t.optional(["merge-base",a,o]);if(l&&(s===E.at(-1)||!await I(t,[a,o],l)))return l}throw new f(`${o} and ${a} share no history, so there is no change to review. Rebas\
e the branch.`)}r(T,"fetch");async function I(t,e,n){return await t.text(["rev-list","--max-parents=0",...e,`^${n}`])!==""}r(I,"isCutShort");async function P(t,e,n,o){let a={"credential.helper":"","gc\
.auto":"0","maintenance.auto":"false","fetch.unpackLimit":"1",...e.authorization&&{[`http.${e.url}.extraHeader`]:`Authorization: ${e.authorization}`}},c=["--quiet","--no-tags","--no-recurse-submodules",
`--depth=${o}`];try{await t.text(["fetch",...c,"--",e.url,...new Set(n)],{config:a})}catch(i){throw i instanceof f?new f(`Could not fetch the change from ${e.url}. Check the network, and that the toke\
n may read the repository (\`contents: read\`). ${b(i)}`,{cause:i}):i}}r(P,"fetchCommits");function v(t){let e=/^GIT_(DIR|WORK_TREE|INDEX_FILE|COMMON_DIR|OBJECT_DIRECTORY|ALTERNATE_OBJECT_DIRECTORIES)$/;
return Object.fromEntries(Object.entries(t).filter(([n])=>!e.test(n)))}r(v,"withoutRepository");export{j as a,N as b};
