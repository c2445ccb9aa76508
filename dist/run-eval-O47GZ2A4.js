import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{a as T}from"./chunk-M6K5ACXA.js";import{a as I,b as f,c as N,d as z,e as g,f as G}from"./chunk-3566E55J.js";import{a as F}from"./chunk-DPQHTWYH.js";import{a as u}from"./chunk-CZSOKZNJ.js";
import{a as A}from"./chunk-EBK3CLCG.js";import{a as M,b as k}from"./chunk-LBZNP62D.js";import{d as L}from"./chunk-LPWCELU2.js";import{D as B,i as b,k as x,l as P,m as J,p as _}from"./chunk-RKM4I2VA.js";
import{c as O}from"./chunk-T3CDAB4H.js";import"./chunk-NUWA2LZC.js";import"./chunk-NHGGG7TY.js";import"./chunk-DUA6F2MU.js";import"./chunk-HPMMC2BA.js";import"./chunk-5NL7WODJ.js";
import"./chunk-MLIUTQQB.js";import"./chunk-QSQDXFUG.js";import"./chunk-KVAFQ4M5.js";import"./chunk-SKZQ2FUP.js";import"./chunk-YEB6HJTU.js";import"./chunk-WXMPXQ7G.js";
import{c as S}from"./chunk-QZIUA3NS.js";import"./chunk-NU5T2JFB.js";import"./chunk-5WGIJKNC.js";import"./chunk-533PQK3P.js";import"./chunk-H3GUWJBQ.js";import{a as E}from"./chunk-YXHZ27MT.js";
import"./chunk-VWD6W6O4.js";import"./chunk-3GIBXIDX.js";import{a as d}from"./chunk-ZXCKUKOZ.js";import"./chunk-BRGH242J.js";import"./chunk-4FWZREWI.js";import"./chunk-QGEHK2SP.js";
import"./chunk-C2T4KV5H.js";import"./chunk-B47EMXJG.js";import"./chunk-E3KXIQ7T.js";import"./chunk-2Z7HNF6U.js";import"./chunk-GZRL2AQX.js";import"./chunk-7TPUK4X4.js";
import"./chunk-F7ORFGCX.js";import"./chunk-ZBLGQEKS.js";import"./chunk-A6NI76KY.js";import{a as R}from"./chunk-LNOVTY7L.js";import"./chunk-DBUKZFW3.js";import"./chunk-WTRCKKIT.js";
import"./chunk-YBAUXUTI.js";import"./chunk-V3QD6MNL.js";import{a as h}from"./chunk-CXEDTIQ5.js";import{B as j,C as $,v}from"./chunk-GS6TZCWT.js";import"./chunk-SREQYG6J.js";
import"./chunk-MK2DYYBW.js";import{a as C}from"./chunk-DRSJROIM.js";import"./chunk-VELK4FYG.js";import"./chunk-EFA2AB6B.js";import{a as m}from"./chunk-EL2KSAR6.js";import{join as y}from"node:path";var D=$({same:j(v())});async function U(s,e,n,r){let o=s.findings.flatMap((a,c)=>e.flatMap((p,l)=>{let V=a.file===p.path&&a.line<=p.to+1&&p.from<=a.end_line+1,W=`A: ${p.text}

B: ${a.title}. ${a.description}`;return V&&T(a)?[{indexes:[c,l],text:W}]:[]}));if(o.length===0)return[];let t=await O(F,".",r.log),i=await _(await b(r),{model:n,system:t("judge.md"),opening:[{kind:"te\
xt",text:o.map(({text:a},c)=>`Pair ${c}
${S(a)}`).join(`

`)}],tools:[],maxTurns:1,answerSchema:P(D),parse(a){let c=D.safeParse(J(a)[0]);if(!c.success)throw new C("unanswered","The judge's answer has no list `same`.");return c.data.same},prompts:t,purpose:"j\
udge",share:1});return o.filter((a,c)=>i.includes(c)).map(({indexes:a})=>a)}m(U,"judge");import{existsSync as K}from"node:fs";import{join as Q,posix as w}from"node:path";async function H(s,e){let{repository:n,mergeBase:r,head:o}=await("repo"in s?X(s,e):Y(s,e.signal)),t=await n.git.text(["log","--reverse","--max-count=20","--format=%B",`${r}..${o}`]),[i="",...a]=t.split(
`
`);return{title:i,description:a.join(`
`).trim(),trusted:Z(n.tree(r),e),...L(n,r,o),linkedIssues:m(async()=>[],"linkedIssues")}}m(H,"openCase");async function X({id:s,repo:e,base:n,head:r},{clones:o,signal:t}){let i=e.replace("/","+"),a=[s,
e,`${i}/repo`,i,w.basename(e)],c=o&&a.map(l=>Q(o,l)).find(l=>K(l)),p=`${process.env.GITHUB_SERVER_URL||"https://github.com"}/${e}.git`;return{...await M({remote:{url:p},head:r,base:n,also:n,askMergeBase:m(
async()=>n,"askMergeBase"),workspace:c,signal:t}),head:r}}m(X,"openRemote");async function Y(s,e){let n=m(t=>`data ${Buffer.byteLength(t)}
${t}
`,"data"),r=m((t,i)=>[`commit refs/heads/case
committer Second Look <> 0 +0000
${n(t)}`,...Object.entries(i).map(([a,c])=>`M 100644 inline ${JSON.stringify(a)}
${n(`${c.join(`
`)}
`)}`)].join(""),"commit"),o=await k(e);try{await o.git.text(["fast-import","--quiet"],{input:r("Start",s.base)+r(s.title,s.head)});let[t="",i=""]=(await o.git.text(["rev-parse","case~","case"])).split(
`
`);return{repository:o,mergeBase:t,head:i}}catch(t){throw await o.close(),t}}m(Y,"writeInline");function Z(s,{prompts:e,configDir:n}){if(e===void 0)return s;let r=w.join(n,"prompts"),o=u(e);return{names:m(
t=>s.names(t),"names"),list:m(async t=>t===r?(await o.list("")).map(i=>`${r}/${i}`):s.list(t),"list"),bytes:m(t=>t.startsWith(`${r}/`)?o.bytes(w.relative(r,t)):s.bytes(t),"bytes")}}m(Z,"withPrompts");var q=4;async function Lt(s,e){let n=await I(s.cases,s.only,e.log);await G(s.out,await st(s,e));let r=0;return x(q).map(n,async o=>{let t=await tt(o,s,e);return e.log.info(`[${++r}/${n.length}] ${o.id}\
: ${t.review.status}, ${h(t.review.findings.length,"finding")}`),t})}m(Lt,"runEval");async function tt(s,e,n){let{id:r,labels:o}=s,t=await z(e.out,r);if(t&&t.review.status!=="failed"&&d(t.labels)===d(
o))return t;let i=await N(y(e.out,`${r}.review.json`),f),a=i&&i.status!=="failed"?i:await et(s,e,n),c={version:1,id:r,labels:o,review:a,agreeing:await U(a,o,e.judgeModel??n.settings.model,n)};return await g(
y(e.out,`${r}.judged.json`),c),c}m(tt,"runCase");async function et(s,e,{flags:n,...r}){let o=performance.now(),t=await H(s,{...e,configDir:r.settings.configDir,signal:r.signal});try{let i={info:m(()=>{},
"info"),warn:m(l=>r.log.warn(`${s.id}: ${l}`),"warn")},a=await A(n,l=>t.trusted.bytes(l),i),{report:c}=await B(t,{...r,settings:a,log:i});c.status==="failed"&&i.warn(c.notices.join(" "));let p=E({...c,
seconds:(performance.now()-o)/1e3});return await g(y(e.out,`${s.id}.review.json`),p),f.parse(p)}finally{await t.close()}}m(et,"reviewCase");async function st({judgeModel:s,prompts:e},{flags:n}){let r=R.
filter(({name:i,secret:a})=>!a&&n.values[i]).map(({name:i})=>[i,n.values[i]]),o=e===void 0?void 0:u(e),t=await Promise.all((await o?.list("")??[]).map(async i=>[i,await o?.bytes(i)]));return{...Object.
fromEntries(r),judge_model:s,prompts:o&&d(t)}}m(st,"describeSetup");export{Lt as runEval};
